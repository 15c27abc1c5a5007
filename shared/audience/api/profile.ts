import { z } from 'zod';
import { CONTACT_KINDS, type Profile } from '../profile.ts';
import {
  deviceIdSchema,
  infoSchema,
  payloadSchema,
  sentScopeSchema,
  sentTimeSchema,
  timeOf,
} from './values.ts';

const time = z.iso.datetime();

export const profileSchema: z.ZodType<Profile> = z
  .object({
    ProfileId: z.string(),
    Scope: z.string(),
    DeviceIds: z.array(z.string()),
    Name: z.string().nullable(),
    ProfileManager: z.string().nullable(),
    FirstSeen: time.nullable(),
    LastSeen: time.nullable(),
    Visits: z.int(),
    UpdateTime: time,
    VisitorGroups: z.array(z.string()),
    Info: infoSchema,
    ContactInformation: z.array(z.enum(CONTACT_KINDS)).describe('Follows from the name and `Info`.'),
    Payload: payloadSchema.nullable(),
    CountryCode: z.string().nullable().describe("Sitedeck's addition: the country in `Info` as an ISO code."),
  })
  .meta({ id: 'Profile' });

/** Mostly a GUID, but a client may make up any. */
export const profileIdSchema = z.string().min(1).max(200, 'A profile id may be up to 200 characters long.');

export const sentProfileSchema = z
  .object({
    Scope: sentScopeSchema.optional().describe('Default: `default`. A new one is created.'),
    DeviceIds: z.array(deviceIdSchema).max(1000).optional(),
    Name: z.string().trim().optional(),
    ProfileManager: z.string().trim().optional(),
    FirstSeen: sentTimeSchema.optional(),
    LastSeen: sentTimeSchema.optional(),
    Visits: z.int().min(0).optional(),
    VisitorGroups: z.array(z.string()).max(1000).optional(),
    Info: infoSchema.optional(),
    Payload: payloadSchema.optional(),
  })
  .refine(({ FirstSeen, LastSeen }) => (timeOf(FirstSeen) ?? -Infinity) <= (timeOf(LastSeen) ?? Infinity), {
    path: ['FirstSeen'],
    error: 'This cannot be after LastSeen.',
  })
  .meta({
    id: 'SentProfile',
    description: 'Read-only and unknown fields are ignored, so a profile can be sent back as it was fetched.',
    examples: [
      {
        Name: 'Alva Lindberg',
        DeviceIds: ['device-1'],
        Info: { Email: 'alva@fjallvind.example' },
        Payload: { tier: 'gold' },
      },
    ],
  });

export type SentProfile = z.output<typeof sentProfileSchema>;

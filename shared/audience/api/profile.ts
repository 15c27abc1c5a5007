import { z } from 'zod';
import { CONTACT_KINDS, type Info, type Profile } from '../profile.ts';
import { infoSchema, payloadSchema } from './values.ts';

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
    Info: infoSchema as z.ZodType<Info>,
    ContactInformation: z.array(z.enum(CONTACT_KINDS)).describe('Follows from the name and `Info`.'),
    Payload: payloadSchema.nullable(),
    CountryCode: z.string().nullable().describe("Sitedeck's addition: the country in `Info` as an ISO code."),
  })
  .meta({ id: 'Profile' });

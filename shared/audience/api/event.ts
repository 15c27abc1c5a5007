import { z } from 'zod';
import { deviceIdSchema, infoSchema, payloadSchema, sentScopeSchema, sentTimeSchema } from './values.ts';

export const TRACKING_LIMITS = { eventKb: 256, bulkEvents: 100 };

const text = z.string().trim().optional();

export const sentEventSchema = z
  .object({
    deviceId: deviceIdSchema.describe("The visitor's browser or device, often the `_madid` cookie."),
    eventType: z.string().trim().min(1, 'This cannot be blank.').max(1000),
    value: z.string().describe('What happened, in words.'),
    eventTime: sentTimeSchema.optional().describe('ISO 8601; UTC without a zone. Default: now.'),
    scope: sentScopeSchema.optional().describe('Default: `default`. A new one is created.'),
    trackId: text.describe('The same one from the same device is stored once, which makes a retry safe.'),
    user: z.object({ name: text, email: text, info: infoSchema.optional() }).optional(),
    payload: payloadSchema.optional(),
    pageUri: text,
    pageTitle: text,
    remoteAddress: text.describe('Default: the header `Epi-User-IP-Address`.'),
    countryCode: text.describe(
      "Sitedeck's addition, since it looks up no addresses. Sets `InferredCountry`.",
    ),
  })
  .meta({
    id: 'SentEvent',
    examples: [
      {
        deviceId: 'device-1',
        eventType: 'order',
        value: 'Bought a tent',
        user: { name: 'Alva Lindberg', email: 'alva@fjallvind.example' },
        payload: { amount: 249.5 },
      },
    ],
  });

export type SentEvent = z.output<typeof sentEventSchema>;

const textOrNull = z.string().nullable();

export const trackEventSchema = z
  .object({
    TrackId: z.string(),
    Scope: z.string(),
    DeviceId: z.string(),
    EventType: z.string(),
    EventTime: z.iso.datetime(),
    Value: textOrNull,
    PageUri: textOrNull,
    PageTitle: textOrNull,
    RemoteAddress: textOrNull,
    CountryCode: textOrNull,
    User: z.object({ Name: textOrNull, Email: textOrNull, Info: infoSchema.optional() }).nullable(),
    Payload: payloadSchema.nullable(),
  })
  .meta({ id: 'TrackEvent' });

export type TrackEvent = z.output<typeof trackEventSchema>;

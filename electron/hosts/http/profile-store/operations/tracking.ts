import { z } from 'zod';
import { type SentEvent, sentEventSchema, TRACKING_LIMITS } from '#shared/audience/api/event.ts';
import { operation } from '../operation.ts';
import type { RouteRequest } from '../route.ts';

const { eventKb, bulkEvents } = TRACKING_LIMITS;

const receiptSchema = z
  .object({ accepted: z.int().describe('How many were sent, repeated and blacklisted ones included.') })
  .meta({ id: 'Receipt' });

async function accept({ track, request }: RouteRequest, events: SentEvent[]): Promise<{ accepted: number }> {
  const address = request.headers.get('Epi-User-IP-Address');
  await track(
    address ? events.map((each) => ({ ...each, remoteAddress: each.remoteAddress || address })) : events,
  );
  return { accepted: events.length };
}

export const trackingOperations = [
  operation({
    id: 'track',
    method: 'POST',
    path: 'Track',
    heading: 'Tracking',
    permission: 'audience.track',
    summary: 'Record an event',
    description: 'When the answer comes the event is on disk, and the next request sees it.',
    body: sentEventSchema,
    maxBodyKb: eventKb,
    response: receiptSchema,
    answer: (asked) => accept(asked, [asked.body]),
  }),
  operation({
    id: 'trackBulk',
    method: 'POST',
    path: 'TrackBulk',
    heading: 'Tracking',
    permission: 'audience.track',
    summary: `Record up to ${bulkEvents} events`,
    description: 'All are recorded, or none.',
    body: z.array(sentEventSchema).max(bulkEvents, `Send at most ${bulkEvents} events at a time.`),
    // One event's worth more, for the commas and any indentation.
    maxBodyKb: (bulkEvents + 1) * eventKb,
    response: receiptSchema,
    answer: (asked) => accept(asked, asked.body),
  }),
];

import type { Database } from '#core/database/database.ts';
import { validate } from '#core/validate.ts';
import { type SentEvent, sentEventSchema } from '#shared/audience/api/event.ts';
import { infoOf, timeOf } from '#shared/audience/api/values.ts';
import { CodedError, messageOf } from '#shared/errors.ts';
import { type EventSighting, trackEvents } from '../events/fold-event.ts';
import type { Author } from '../history/journal.ts';
import { isPlaceholder } from '../import/values/text.ts';
import { noFields } from '../profiles/fields.ts';
import { ascendingGuids } from '../profiles/guids.ts';
import type { Sighting } from '../profiles/identify.ts';

/** Says nothing of what became of each, so that a key for tracking cannot probe the blacklist. */
export function track(db: Database, events: string[], author: Author): void {
  const nextGuid = ascendingGuids(author.now);
  const sightings = events.map(readEvent).map(
    (event): EventSighting => ({
      type: event.eventType,
      time: timeOf(event.eventTime) ?? author.now.getTime(),
      device: event.deviceId,
      value: event.value,
      payload: event.payload,
      trackId: event.trackId || nextGuid(),
      scope: event.scope || undefined,
      pageUri: event.pageUri || undefined,
      pageTitle: event.pageTitle || undefined,
      remoteAddress: event.remoteAddress || undefined,
      countryCode: event.countryCode || undefined,
      person: event.user && personOf(event.user),
    }),
  );
  trackEvents(db, author, sightings);
}

function readEvent(json: string): SentEvent {
  try {
    return validate(sentEventSchema, JSON.parse(json));
  } catch (error) {
    throw error instanceof SyntaxError
      ? new CodedError('invalid-input', `An event is not JSON: ${messageOf(error)}`)
      : error;
  }
}

function personOf({ name, email, info }: NonNullable<SentEvent['user']>): Sighting {
  // A script that sends "undefined" for visitors without an email must not make them one person.
  const Email = [email, info?.Email].find((each) => each && !isPlaceholder(each)) ?? '';
  const fields = { ...noFields(), name: name || null, info: infoOf({ ...info, Email }) };
  return { fields, devices: [], partialName: null };
}

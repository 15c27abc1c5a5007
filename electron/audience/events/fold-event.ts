import type { Database } from '#core/database/database.ts';
import { type Author, liveJournal } from '../history/journal.ts';
import { noFields } from '../profiles/fields.ts';
import { type Identified, identify, type Sighting } from '../profiles/identify.ts';
import { Intake } from '../profiles/intake.ts';
import type { ProfileTable } from '../profiles/profile-table.ts';
import type { NewEvent } from './event-table.ts';

/** An event as a file or a tracker gives it, before it is known whose it is. */
export interface EventSighting extends Omit<NewEvent, 'device' | 'user'> {
  /** Without it, the person's first device stands in, or else their email. */
  device?: string;
  /** Instead of the scope of the whole import. */
  scope?: string;
  /** What the event says about the person, further ids included. */
  person?: Sighting;
}

export type Folded =
  | { outcome: 'added'; person: Identified }
  | { outcome: 'repeated'; ownerId: number }
  | { outcome: 'blacklisted' }
  | { outcome: 'ownerless' };

/** Finds the profile that has an event without a track id already. */
export type FindRepeat = (profiles: ProfileTable, event: NewEvent, person?: Sighting) => number | undefined;

/** Records events as they happen, one or a batch, inside the caller's transaction. */
export function trackEvents(db: Database, author: Author, sightings: EventSighting[]): Folded['outcome'][] {
  const intake = new Intake(db, author.now, liveJournal(db, 'tracking', author));
  const outcomes = sightings.map((sighting) => foldEvent(intake, sighting).outcome);
  intake.finish();
  return outcomes;
}

/** Stores an event with the person whose it is, and lets their profile learn from it. A repeat changes nothing. */
export function foldEvent(intake: Intake, sighting: EventSighting, findRepeat?: FindRepeat): Folded {
  const { person: said, scope = said?.scope, trackId, countryCode, time } = sighting;
  const email = said?.fields.info.Email;
  const device = sighting.device ?? said?.devices[0] ?? email;
  if (!device) return { outcome: 'ownerless' };
  // Some trackers send the email as the device id.
  if (intake.refuses(email, scope) || (device.includes('@') && intake.refuses(device, scope)))
    return { outcome: 'blacklisted' };

  const profiles = intake.profilesIn(scope);
  const isFromTracker = trackId !== undefined || intake.journal.importId === 0;
  const event = { ...sighting, device, user: said && userOf(said, isFromTracker) };
  const ownerId = trackId
    ? (intake.events.ownerOfTracked(trackId, device, profiles.scopeId) ??
      intake.events.ownerOfStandIn(event, profiles.scopeId))
    : findRepeat?.(profiles, event, said);
  if (ownerId !== undefined) {
    intake.journal.relyOn(ownerId);
    return { outcome: 'repeated', ownerId };
  }

  let fields = said?.fields ?? noFields();
  if (countryCode) fields = { ...fields, info: { InferredCountry: countryCode, ...fields.info } };
  const devices = [device, ...(said?.devices ?? [])];
  const person = identify(profiles, { partialName: null, ...said, fields, devices }, { time });
  intake.journal.willChange(person.id);
  profiles.activity.addEvent(person.id, intake.events.add(person.id, event), time);
  return { outcome: 'added', person };
}

/** A table of orders repeats the customer's address in every row, and it is enough that the profile has it. */
function userOf({ fields: { name, info } }: Sighting, keepsInfo: boolean): NewEvent['user'] {
  if (!keepsInfo) return { name, email: info.Email };
  const { Email: email, ...others } = info;
  return { name, email, info: Object.keys(others).length > 0 ? others : undefined };
}

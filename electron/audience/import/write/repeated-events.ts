import { type Database, sql } from '#core/database/database.ts';
import type { NewEvent } from '../../events/event-table.ts';
import { fingerprintOf } from '../../events/fingerprint.ts';
import type { FindRepeat } from '../../events/fold-event.ts';
import { highestId } from '../../history/journal.ts';
import { emailKey } from '../../profiles/fields.ts';

/**
 * Pairs the rows of one file with events that were there before it, one to one. Where the file says
 * the same thing three times and an earlier one said it twice, two rows are repeats and one is new.
 */
export function repeatFinder(db: Database): FindRepeat | undefined {
  const highest = highestId(db, 'events');
  if (highest === 0) return undefined;
  const isPaired = new Uint8Array(highest + 1);
  /** For identical events: from the first one's id to that of the latest to be paired. */
  const latestPaired = new Map<number, number>();
  const nextIdentical = sql<number>(
    db,
    `SELECT id FROM events INDEXED BY events_by_profile
     WHERE profile_id = ? AND time = ? AND type_id = (SELECT id FROM event_types WHERE name = ?)
       AND fingerprint = ? AND id > ? AND id <= ? ORDER BY id LIMIT 1`,
  ).pluck();

  function pair(profileId: number, event: NewEvent): boolean {
    const content = [profileId, event.time, event.type, fingerprintOf(event)];
    const first = nextIdentical.get(content, 0, highest);
    let id = first && (latestPaired.get(first) ?? first);
    while (id && isPaired[id]) id = nextIdentical.get(content, id, highest);
    if (!first || !id) return false;
    isPaired[id] = 1;
    if (id !== first) latestPaired.set(first, id);
    return true;
  }

  // Its ids can lead to different people: on a shared device, or when the email has been changed since.
  return (profiles, event, person) => {
    const email = emailKey(person?.fields.info.Email);
    const guid = person?.profileId?.toLowerCase();
    const owners = new Set([
      email ? profiles.idByEmail(email) : undefined,
      guid ? profiles.idByGuid(guid) : undefined,
      ...[event.device, ...(person?.devices ?? [])].map((device) => profiles.idByDevice(device)),
    ]);
    return [...owners].find((id) => id !== undefined && pair(id, event));
  };
}

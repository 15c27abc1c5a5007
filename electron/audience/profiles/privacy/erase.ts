import { type Database, sql } from '#core/database/database.ts';
import type { Erasure } from '#shared/audience/profile.ts';
import { recountVisits } from '../../events/activity.ts';
import { deleteEvents } from '../../events/event-table.ts';
import { type Author, liveJournal } from '../../history/journal.ts';
import { idsKnownBy } from '../look-up.ts';
import { forgetMentions } from './mentions.ts';
import { COPIES_OF_IDS, listed, withMerged } from './person.ts';

export interface Subject {
  profileIds: number[];
  /** In lower case. Events that name one of these go too, whoever has them. */
  emails: string[];
  /** Limits that to one scope. */
  scope: string | null;
  /** Also takes what other people did on the same devices, as Profile Store's blacklist does. */
  takesSharedDevices: boolean;
}

const THEIR_EVENTS = `profile_id IN ${listed('ids')}
  OR (user_email IN ${listed('spellings')} AND (@scope IS NULL OR @scope COLLATE NOCASE =
    (SELECT s.name FROM profiles AS p JOIN scopes AS s ON s.id = p.scope_id WHERE p.id = profile_id)))
  OR (@takesSharedDevices AND device IN (SELECT device FROM devices WHERE profile_id IN ${listed('ids')})
    AND (SELECT d.profile_id FROM profiles AS p JOIN devices AS d USING (scope_id)
      WHERE p.id = events.profile_id AND d.device = events.device) IN ${listed('ids')})`;

const ERASE_STEPS = [
  `DELETE FROM devices WHERE profile_id IN ${listed('ids')}`,
  `DELETE FROM profiles WHERE id IN ${listed('ids')}`,
  `DELETE FROM merged_profiles WHERE id IN ${listed('ids')}`,
  `DELETE FROM live_changes WHERE profile_id IN ${listed('ids')}`,
  `DELETE FROM ${COPIES_OF_IDS}`,
];

/** Removes people from every table, so that no undo brings them back. */
export function erase(db: Database, subject: Subject, author: Author): Erasure {
  const everyId = withMerged(db, subject.profileIds);
  const ids = JSON.stringify(everyId);
  const keys = [...subject.emails, ...keysOf(db, ids)];

  const events = deleteEvents(db, THEIR_EVENTS, {
    ids,
    spellings: JSON.stringify(spellingsInEvents(db, subject.emails)),
    scope: subject.scope,
    takesSharedDevices: Number(subject.takesSharedDevices),
  });
  for (const step of ERASE_STEPS) sql(db, step).run({ ids });

  const [erasures, removals] = [liveJournal(db, 'erasure', author), liveJournal(db, 'removal', author)];
  const erased = new Set(everyId);
  for (const id of erased) erasures.willChange(id);
  for (const id of events.owners.filter((owner) => !erased.has(owner))) {
    removals.willChange(id);
    recountVisits(db, id);
  }

  // A customer number can be someone else's in another scope.
  const orphanedKeys = keys.filter((key) => idsKnownBy(db, key).length === 0);
  return {
    profiles: subject.profileIds.length,
    events: events.count,
    ...forgetMentions(db, ids, orphanedKeys),
  };
}

/** Every id and email that these profiles have, or have had. */
export function keysOf(db: Database, ids: string): string[] {
  const keys = sql<string | null>(
    db,
    `SELECT guid FROM profiles WHERE id IN ${listed('ids')}
     UNION SELECT guid FROM merged_profiles WHERE id IN ${listed('ids')}
     UNION SELECT device FROM devices WHERE profile_id IN ${listed('ids')}
     UNION SELECT user_email FROM events WHERE profile_id IN ${listed('ids')}
     UNION SELECT email_key FROM ${COPIES_OF_IDS}`,
  );
  return keys
    .pluck()
    .all({ ids })
    .filter((key) => key !== null);
}

/** SQLite knows the case of ASCII letters only. */
function spellingsInEvents(db: Database, emails: string[]): string[] {
  if (emails.length === 0) return [];
  const wanted = new Set(emails);
  const inEvents = sql<string>(db, 'SELECT DISTINCT user_email FROM events WHERE user_email IS NOT NULL');
  return inEvents
    .pluck()
    .all()
    .filter((email) => wanted.has(email.toLowerCase()));
}

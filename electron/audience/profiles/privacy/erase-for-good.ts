import { type Database, sql, sqlValue } from '#core/database/database.ts';
import { scrubFile } from '#core/database/scrub-file.ts';
import type { Call } from '#core/feature.ts';
import { type Erased, Traces } from '#core/traces.ts';
import { fold } from '#shared/audience/fold.ts';
import type { Erasure } from '#shared/audience/profile.ts';
import { idsKnownBy } from '../look-up.ts';
import { erase, keysOf, type Subject } from './erase.ts';
import { forgetInImports } from './import-mentions.ts';
import { COPIES_OF_IDS, listed, withMerged } from './person.ts';

export const erasuresSchema = `
  -- Goes up with each erasure, which tells every process to drop the values that it keeps in memory.
  -- The second number follows once the files have been cleared of it.
  CREATE TABLE erasures (count INTEGER NOT NULL, cleared INTEGER NOT NULL) STRICT;
  INSERT INTO erasures VALUES (0, 0);
`;

type ErasingCall = Pick<Call, 'caller' | 'now' | 'dryRun' | 'onCommit' | 'throwIfCancelled'>;

/** Takes people out of the rest of the workspace. It answers with the work on files that has to follow the commit. */
export type ForgetElsewhere = (erased: Erased) => (() => void)[];

/** `erase`, and then everything else that could still hold the people: mentions, logs and the bytes on disk. */
export function eraseForGood(
  db: Database,
  subject: Subject,
  call: ErasingCall,
  forgetElsewhere: ForgetElsewhere,
): Erasure {
  const ids = JSON.stringify(withMerged(db, subject.profileIds));
  const [keys, names] = [[...subject.emails, ...keysOf(db, ids)], namesOf(db, ids)];
  db.pragma('secure_delete = ON');
  const erasure = erase(db, subject, call);
  if (call.dryRun || erasure.profiles + erasure.events === 0) return erasure;

  const ownKeys = keys.filter((key) => idsKnownBy(db, key).length === 0);
  const erased = {
    keys: new Traces(ownKeys),
    keysAndNames: new Traces([...ownKeys, ...withoutNamesakes(db, names)]),
  };
  forgetInImports(db, erased.keysAndNames);
  sql(db, 'UPDATE erasures SET count = count + 1').run();
  call.throwIfCancelled();
  for (const step of [() => scrubFile(db), ...forgetElsewhere(erased)]) {
    call.onCommit(() => {
      try {
        step();
      } catch (error) {
        erasure.isLeftOnDisk = true;
        throw error;
      }
    });
  }
  const count = countErasures(db);
  call.onCommit(() => {
    if (!erasure.isLeftOnDisk) noteCleared(db, count);
  });
  return erasure;
}

/** Has the files cleared, if a crash or a full disk kept an erasure from that. */
export function finishErasures(db: Database, clearFiles: () => void): void {
  const count = sqlValue<number>(db, 'SELECT count FROM erasures WHERE cleared < count').get();
  if (count === undefined || db.readonly) return;
  clearFiles();
  noteCleared(db, count);
}

function noteCleared(db: Database, count: number): void {
  sql(db, 'UPDATE erasures SET cleared = max(cleared, ?)').run(count);
}

export function countErasures(db: Database): number {
  return Number(sql(db, 'SELECT count FROM erasures').pluck().get());
}

/** Every name that these profiles have, or have had. */
function namesOf(db: Database, ids: string): string[] {
  const names = sql<string | null>(
    db,
    `SELECT name FROM profiles WHERE id IN ${listed('ids')}
     UNION SELECT user_name FROM events WHERE profile_id IN ${listed('ids')}
     UNION SELECT name FROM ${COPIES_OF_IDS}`,
  );
  return names
    .pluck()
    .all({ ids })
    .filter((name) => name !== null);
}

/** A name that someone else still has may be about them. */
function withoutNamesakes(db: Database, names: string[]): string[] {
  const inUse = sql<string>(db, `SELECT DISTINCT name_key FROM profiles WHERE name_key IN ${listed('keys')}`);
  const taken = new Set(inUse.pluck().all({ keys: JSON.stringify(names.map(fold)) }));
  return names.filter((name) => !taken.has(fold(name)));
}

import { inflateSync } from 'node:zlib';
import { type Database, sql } from '#core/database/database.ts';
import type { Blocker } from '#shared/audience/history.ts';
import { profileLabel } from '#shared/audience/profile.ts';
import { isoTime } from '#shared/audience/time.ts';
import { readProfiles } from '../profiles/read-profiles.ts';
import { COPIES, type Footprint, isWritten } from './footprint.ts';

const EXAMPLES = 5;

/** The later changes that undoing an import would damage. Later imports come in the order to undo them in. */
export function findBlockers(db: Database, footprint: Footprint): Blocker[] {
  return [
    ...laterImports(db, footprint),
    liveChanges(db, footprint, 'edit'),
    liveChanges(db, footprint, 'tracking'),
    takenEmails(db, footprint),
  ].filter(({ profiles }) => profiles > 0);
}

/** One that changed nothing counts too: it would have made those profiles and events, had they not been there. */
function laterImports(db: Database, footprint: Footprint): Blocker[] {
  const later = sql<{ id: number; files: string; reached: Buffer }>(
    db,
    'SELECT id, files, reached FROM imports WHERE id > ? AND undone_at IS NULL ORDER BY id DESC',
  ).all(footprint.importId);
  if (later.length === 0) return [];

  const isAtStake = new Uint8Array(footprint.profilesAfter + 1).fill(1, footprint.profilesBefore + 1);
  for (const id of sql<number>(db, `SELECT id FROM ${COPIES}`).pluck().iterate(footprint)) isAtStake[id] = 1;
  const erased = sql<number>(db, `SELECT profile_id FROM live_changes WHERE kind = 'erasure'`).pluck();
  for (const id of erased.iterate()) isAtStake[id] = 0;

  return later.map(({ id, files, reached }) => ({
    kind: 'import',
    importId: id,
    files: JSON.parse(files),
    profiles: inflateSync(reached).reduce(
      (sum, flags, index) => (flags && isAtStake[index] ? sum + 1 : sum),
      0,
    ),
  }));
}

function liveChanges(db: Database, footprint: Footprint, kind: 'edit' | 'tracking'): Blocker {
  const changes = sql<{ id: number; changedBy: string; time: number }>(
    db,
    `SELECT profile_id AS id, changed_by AS changedBy, max(changed_at) AS time FROM live_changes
     WHERE kind = @kind AND after_import >= @importId AND ${isWritten('profile_id')}
     GROUP BY profile_id ORDER BY time DESC`,
  ).all({ ...footprint, kind });
  const examples = changes.slice(0, EXAMPLES).flatMap(({ id, changedBy, time }) =>
    readProfiles(db, [id]).map((profile) => ({
      ProfileId: profile.ProfileId,
      label: profileLabel(profile),
      changedBy,
      changedAt: isoTime(time),
    })),
  );
  return { kind, profiles: changes.length, examples };
}

function takenEmails(db: Database, footprint: Footprint): Blocker {
  const emails = sql<string>(
    db,
    `SELECT email_key FROM undo_profiles AS u WHERE import_id = @importId AND email_key IS NOT NULL AND (
       EXISTS (SELECT 1 FROM profiles AS p WHERE p.email_key = u.email_key AND p.scope_id = u.scope_id
         AND p.id <> u.id AND NOT ${isWritten('p.id')})
       OR EXISTS (SELECT 1 FROM blacklist WHERE email = u.email_key
         AND scope IN ('', (SELECT lower(name) FROM scopes WHERE id = u.scope_id))))`,
  )
    .pluck()
    .all(footprint);
  return { kind: 'email', profiles: emails.length, emails: emails.slice(0, EXAMPLES) };
}

import { closeSync, openSync, writeFileSync } from 'node:fs';
import { type Database, sql } from '#core/database/database.ts';
import type { PersonalData } from '#shared/audience/profile.ts';
import { allEventsOf } from '../../events/timeline.ts';
import { readProfiles } from '../read-profiles.ts';
import { COPIES_OF_IDS, listed, profilesOfPerson, withMerged } from './person.ts';

interface Surroundings {
  now: Date;
  segmentsOf(profileId: number): string[];
}

/** Writes all that the workspace holds about a person as JSON. Events are streamed, one to a line. */
export function exportPerson(
  db: Database,
  profileId: number,
  path: string,
  { now, segmentsOf }: Surroundings,
): PersonalData {
  const ids = profilesOfPerson(db, profileId);
  const everyId = { ids: JSON.stringify(withMerged(db, ids)) };
  const head = {
    ExportedAt: now.toISOString(),
    Profiles: ids.flatMap((id) =>
      readProfiles(db, [id]).map((profile) => ({ ...profile, Segments: segmentsOf(id) })),
    ),
    EarlierVersions: sql<string>(
      db,
      `SELECT json_object('ProfileId', guid, 'ReplacedByImport', import_id, 'Name', name,
         'ProfileManager', manager, 'Info', json(info), 'Payload', json(payload))
       FROM ${COPIES_OF_IDS}`,
    )
      .pluck()
      .all(everyId)
      .map((text): unknown => JSON.parse(text)),
    ImportProblems: sql(
      db,
      `SELECT import_id AS Import, line AS Line, message AS Message FROM import_problems
       WHERE profile_id IN ${listed('ids')}`,
    ).all(everyId),
  };

  const file = openSync(path, 'w');
  let events = 0;
  try {
    writeFileSync(file, `${JSON.stringify(head, null, 2).slice(0, -'\n}'.length)},\n  "Events": [`);
    for (const id of ids) {
      for (const event of allEventsOf(db, id))
        writeFileSync(file, `${events++ > 0 ? ',' : ''}\n    ${JSON.stringify(event)}`);
    }
    writeFileSync(file, '\n  ]\n}\n');
  } finally {
    closeSync(file);
  }
  return { profiles: ids.length, events };
}

import { type Database, sql } from '#core/database/database.ts';
import { CodedError } from '#shared/errors.ts';
import { getImport } from './imports.ts';

/** Where an import wrote. Its keys are the named parameters of the SQL below. */
export interface Footprint {
  importId: number;
  profilesBefore: number;
  profilesAfter: number;
  eventsBefore: number;
  eventsAfter: number;
}

export const NEW_EVENTS = 'id > @eventsBefore AND id <= @eventsAfter';
export const COPIES = 'undo_profiles WHERE import_id = @importId';

export const isNewProfile = (id: string): string => `(${id} > @profilesBefore AND ${id} <= @profilesAfter)`;

/** Whether the import made or changed the profile. */
export const isWritten = (id: string): string =>
  `(${isNewProfile(id)} OR ${id} IN (SELECT id FROM ${COPIES}))`;

/** Refuses an import that does not exist or has been undone. */
export function footprintOf(db: Database, importId: number): Footprint {
  const { undoneBy } = getImport(db, importId);
  if (undoneBy !== null)
    throw new CodedError('conflict', `Import ${importId} has already been undone by ${undoneBy}.`);
  return sql<Footprint>(
    db,
    `SELECT id AS importId, profiles_before AS profilesBefore, profiles_after AS profilesAfter,
       events_before AS eventsBefore, events_after AS eventsAfter
     FROM imports WHERE id = ?`,
  ).get(importId) as Footprint;
}

import { type Database, sql } from './database.ts';

export const revisionSchema = `
  CREATE TABLE revision (number INTEGER NOT NULL) STRICT;
  INSERT INTO revision VALUES (0);
`;

/** Counts committed writes. It is how one process learns that another has changed the database. */
export function revisionOf(db: Database): number {
  return sql<{ number: number }>(db, 'SELECT number FROM revision').get()?.number ?? 0;
}

export function advanceRevision(db: Database): number {
  sql(db, 'UPDATE revision SET number = number + 1').run();
  return revisionOf(db);
}

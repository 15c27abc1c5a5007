import { type Database, sql } from '#core/database/database.ts';

/** SQL for the ids in a parameter that holds a JSON list. */
export const listed = (parameter: string): string => `(SELECT value FROM json_each(@${parameter}))`;

/** A person's profiles: this one, and those with the same email in other scopes. */
export function profilesOfPerson(db: Database, profileId: number): number[] {
  return sql<number>(
    db,
    `SELECT id FROM profiles WHERE id = @profileId UNION
     SELECT id FROM profiles WHERE email_key = (SELECT email_key FROM profiles WHERE id = @profileId)`,
  )
    .pluck()
    .all({ profileId });
}

/** The ids, and those of all the profiles that have been merged into them. */
export function withMerged(db: Database, profileIds: number[]): number[] {
  return sql<number>(
    db,
    `WITH RECURSIVE ids (id) AS (
       SELECT value FROM json_each(?)
       UNION SELECT m.id FROM merged_profiles AS m JOIN ids ON m.survivor_id = ids.id)
     SELECT id FROM ids`,
  )
    .pluck()
    .all(JSON.stringify(profileIds));
}

/** What follows FROM to find the copies that imports have kept of the profiles in `@ids`. */
export const COPIES_OF_IDS = `undo_profiles WHERE import_id IN (SELECT id FROM imports) AND id IN ${listed('ids')}`;

/** `emails` are in lower case. A null scope is any scope. */
export function profilesWithEmails(db: Database, emails: string[], scope: string | null): number[] {
  return sql<number>(
    db,
    `SELECT id FROM profiles WHERE email_key IN ${listed('emails')}
       AND (@scope IS NULL OR scope_id = (SELECT id FROM scopes WHERE name = @scope))`,
  )
    .pluck()
    .all({ emails: JSON.stringify(emails), scope });
}

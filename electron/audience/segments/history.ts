import { type Database, sql } from '#core/database/database.ts';
import type { SegmentChange, SegmentEdit } from '#shared/audience/segment.ts';
import { isoTime } from '#shared/audience/time.ts';
import { CodedError } from '#shared/errors.ts';

export interface Author {
  caller: { name: string };
  now: Date;
}

export function recordChange(db: Database, guid: string, fields: SegmentEdit, { caller, now }: Author): void {
  sql(
    db,
    `INSERT INTO segment_changes (segment_guid, version, user, time, fields)
     SELECT guid, version, ?, ?, ? FROM segments WHERE guid = ?`,
  ).run(caller.name, now.getTime(), JSON.stringify(fields), guid);
}

/** The newest first. */
export function readHistory(db: Database, guid: string): SegmentChange[] {
  const rows = sql<{ version: number; user: string; time: number; fields: string }>(
    db,
    'SELECT * FROM segment_changes WHERE segment_guid = ? ORDER BY version',
  ).all(guid);
  const state: SegmentEdit = {};
  return rows
    .map(({ version, user, time, fields }) => {
      const After: SegmentEdit = JSON.parse(fields);
      const Before = Object.fromEntries(Object.entries(state).filter(([field]) => field in After));
      Object.assign(state, After);
      return { Version: version, User: user, Time: isoTime(time), Before, After };
    })
    .reverse();
}

/** Only a change to the same field is in the way: a rule can be saved although someone renamed the segment. */
export function refuseOverwriting(db: Database, guid: string, seenVersion: number, edit: SegmentEdit): void {
  const newer = readHistory(db, guid).find(
    ({ Version, After }) => Version > seenVersion && Object.keys(edit).some((field) => field in After),
  );
  if (!newer) return;
  const when = newer.Time.slice(0, 16).replace('T', ' ');
  throw new CodedError(
    'conflict',
    `${newer.User} changed this segment at ${when} UTC, after you opened it. Nothing was saved. Look at that change in its history first.`,
    { Version: newer.Version, User: newer.User, Time: newer.Time },
  );
}

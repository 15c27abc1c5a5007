import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { type Database, sql } from '#core/database/database.ts';
import { EDITABLE_FIELDS, SEGMENT_LIMITS, type Segment, type SegmentEdit } from '#shared/audience/segment.ts';
import { CodedError } from '#shared/errors.ts';
import { type Author, recordChange, refuseOverwriting } from './history.ts';
import { toProfileFilter } from './profile-filter.ts';
import { checkReferences } from './references.ts';
import { allSegments, getSegment, nameKey, segmentsNamed } from './segments.ts';

/** A new rule makes a segment the console's, so that a program's next PUT cannot undo it unseen. */
const CONSOLE_RULE = `profile_filter = :filter, condition = :condition, origin = 'console',
  scope = NULL, profile_query = NULL, filters = NULL,`;

export function createSegment(db: Database, fields: Required<SegmentEdit>, author: Author): Segment {
  const guid = randomUUID();
  refuseTakenName(db, fields.Name, guid);
  checkReferences(db, { ...fields, SegmentId: guid });
  sql(
    db,
    `INSERT INTO segments (guid, name, description, manager, profile_filter, condition, personalization, archived,
       version, created_at, modified_at)
     VALUES (:guid, :name, :description, :manager, :filter, :condition, :personalization, :archived, 1, :now, :now)`,
  ).run({ ...columnsOf(fields), guid, manager: author.caller.name, now: author.now.getTime() });
  recordChange(db, guid, fields, author);
  return getSegment(db, guid);
}

/** `Version` is the one that the author was looking at. What is already so is no change. */
export function changeSegment(
  db: Database,
  { SegmentId, Version, ...wanted }: SegmentEdit & { SegmentId: string; Version?: number },
  author: Author,
): Segment {
  const before = getSegment(db, SegmentId);
  const guid = before.SegmentId;
  const edit = editBetween(before, wanted);
  if (Object.keys(edit).length === 0) return before;

  const after = { ...before, ...edit };
  if (Version !== undefined) refuseOverwriting(db, guid, Version, edit);
  if (edit.Name) refuseTakenName(db, edit.Name, guid);
  if (edit.Condition) checkReferences(db, after);
  sql(
    db,
    `UPDATE segments SET name = :name, description = :description, personalization = :personalization,
       archived = :archived, ${edit.Condition ? CONSOLE_RULE : ''} version = version + 1, modified_at = :now
     WHERE guid = :guid`,
  ).run({ ...columnsOf(after), guid, now: author.now.getTime() });
  recordChange(db, guid, edit, author);
  return getSegment(db, guid);
}

/** The fields that are given, and not so already. */
export function editBetween(before: SegmentEdit, wanted: SegmentEdit): SegmentEdit {
  return Object.fromEntries(
    EDITABLE_FIELDS.filter(
      (field) => wanted[field] !== undefined && !isDeepStrictEqual(wanted[field], before[field]),
    ).map((field) => [field, wanted[field]]),
  );
}

export function storeCount(db: Database, segment: Segment, count: number): Segment {
  sql(db, 'UPDATE segments SET matching_profiles = ? WHERE guid = ?').run(count, segment.SegmentId);
  return { ...segment, MatchingProfiles: count };
}

/** A favourite is the user's own affair, and leaves no mark in the segment's history. */
export function setFavourite(db: Database, guid: string, user: string, isFavourite: boolean): Segment {
  const segment = getSegment(db, guid);
  const FavoredBy = segment.FavoredBy.filter((name) => name !== user).concat(isFavourite ? [user] : []);
  sql(db, 'UPDATE segments SET favored_by = ? WHERE guid = ?').run(
    JSON.stringify(FavoredBy),
    segment.SegmentId,
  );
  return { ...segment, FavoredBy };
}

/** "Swedes (2)", or the next number that is free. */
export function nameForCopy(db: Database, original: string): string {
  const taken = new Set(allSegments(db).map(({ Name }) => nameKey(Name)));
  const stem = original.replace(/ \(\d{1,3}\)$/, '');
  for (let number = 2; ; number++) {
    const suffix = ` (${number})`;
    const name = stem.slice(0, SEGMENT_LIMITS.nameLength - suffix.length).toWellFormed() + suffix;
    if (!taken.has(nameKey(name))) return name;
  }
}

/** Scripts refer to a segment by its name, so the console and the command line never make two alike. */
function refuseTakenName(db: Database, name: string, ownGuid: string): void {
  const other = segmentsNamed(db, name).find(({ SegmentId }) => SegmentId !== ownGuid);
  if (!other) return;
  const kind = other.Archived ? 'An archived segment' : 'A segment';
  throw new CodedError('conflict', `${kind} is already called "${other.Name}". Choose another name.`);
}

function columnsOf({ Name, Description, Condition, ...flags }: Required<SegmentEdit>) {
  const filter = toProfileFilter(Condition);
  return {
    name: Name,
    description: Description,
    filter: filter && JSON.stringify(filter),
    condition: filter ? null : JSON.stringify(Condition),
    personalization: Number(flags.AvailableForPersonalization),
    archived: Number(flags.Archived),
  };
}

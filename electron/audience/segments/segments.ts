import { type Database, sql } from '#core/database/database.ts';
import type { Condition } from '#shared/audience/condition.ts';
import { fold } from '#shared/audience/fold.ts';
import type { Segment } from '#shared/audience/segment.ts';
import { isoTime } from '#shared/audience/time.ts';
import { CodedError } from '#shared/errors.ts';

interface SegmentRow {
  guid: string;
  name: string;
  description: string | null;
  manager: string | null;
  condition: string;
  archived: number;
  created_at: number;
  modified_at: number;
}

interface NewSegment {
  guid: string;
  name: string;
  description: string | null;
  manager: string;
  condition: Condition;
}

const byName = new Intl.Collator('en', { numeric: true });

export function listSegments(
  db: Database,
  { archived, search = '' }: { archived?: boolean; search?: string } = {},
): Segment[] {
  const words = fold(search).split(/\s+/);
  return sql<SegmentRow>(db, 'SELECT * FROM segments')
    .all()
    .map(toSegment)
    .filter(({ Archived }) => Archived === (archived ?? Archived))
    .filter(({ Name }) => words.every((word) => fold(Name).includes(word)))
    .sort((a, b) => byName.compare(a.Name, b.Name));
}

export function findSegment(db: Database, guid: string): Segment | undefined {
  const row = sql<SegmentRow>(db, 'SELECT * FROM segments WHERE guid = ?').get(guid.toLowerCase());
  return row && toSegment(row);
}

export function getSegment(db: Database, guid: string): Segment {
  const segment = findSegment(db, guid);
  if (!segment) throw new CodedError('not-found', `There is no segment ${guid}.`);
  return segment;
}

export function segmentByNameOrId(db: Database, name: string): Segment {
  const segment = findNamed(db, name) ?? findSegment(db, name);
  if (!segment) throw new CodedError('not-found', `There is no segment called "${name}".`);
  return segment;
}

export function createSegment(db: Database, segment: NewSegment, now: Date): Segment {
  const { guid, name, description, manager, condition } = segment;
  refuseTakenName(db, name, guid);
  sql(
    db,
    `INSERT INTO segments (guid, name, description, manager, condition, created_at, modified_at)
     VALUES (?, ?, ?, ?, ?, ?, ?)`,
  ).run(guid, name, description, manager, JSON.stringify(condition), now.getTime(), now.getTime());
  return getSegment(db, guid);
}

export function changeSegment(
  db: Database,
  guid: string,
  changes: Partial<Pick<Segment, 'Name' | 'Archived'>>,
  now: Date,
): Segment {
  const { SegmentId, Name, Archived } = getSegment(db, guid);
  if (changes.Name !== undefined) refuseTakenName(db, changes.Name, SegmentId);
  sql(db, 'UPDATE segments SET name = ?, archived = ?, modified_at = ? WHERE guid = ?').run(
    changes.Name ?? Name,
    Number(changes.Archived ?? Archived),
    now.getTime(),
    SegmentId,
  );
  return getSegment(db, SegmentId);
}

function findNamed(db: Database, name: string): Segment | undefined {
  const keyOf = (text: string): string => text.normalize().toLowerCase();
  return listSegments(db).find(({ Name }) => keyOf(Name) === keyOf(name));
}

/** Scripts refer to a segment by its name, so no two may share one. */
function refuseTakenName(db: Database, name: string, ownGuid: string): void {
  const other = findNamed(db, name);
  if (!other || other.SegmentId === ownGuid) return;
  const kind = other.Archived ? 'An archived segment' : 'A segment';
  throw new CodedError('conflict', `${kind} is already called "${other.Name}". Choose another name.`);
}

function toSegment(row: SegmentRow): Segment {
  return {
    SegmentId: row.guid,
    Name: row.name,
    Description: row.description,
    SegmentManager: row.manager,
    Archived: row.archived === 1,
    CreatedDate: isoTime(row.created_at),
    ModifiedDate: isoTime(row.modified_at),
    Condition: JSON.parse(row.condition),
  };
}

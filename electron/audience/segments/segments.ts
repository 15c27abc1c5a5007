import { type Database, sql } from '#core/database/database.ts';
import { conditionOfApiRule } from '#shared/audience/api/segment-rule.ts';
import type { Condition } from '#shared/audience/condition.ts';
import type { Segment } from '#shared/audience/segment.ts';
import { isoTime } from '#shared/audience/time.ts';
import { CodedError } from '#shared/errors.ts';
import { fromProfileFilter } from './profile-filter.ts';

interface SegmentRow {
  guid: string;
  name: string;
  description: string | null;
  scope: string | null;
  manager: string | null;
  origin: Segment['Origin'];
  profile_filter: string | null;
  condition: string;
  profile_query: string | null;
  filters: string | null;
  matching_profiles: number;
  personalization: number;
  archived: number;
  favored_by: string;
  version: number;
  created_at: number;
  modified_at: number;
}

const byName = new Intl.Collator('en', { numeric: true });

/** By name, archived ones included. */
export function allSegments(db: Database): Segment[] {
  return sql<SegmentRow>(db, 'SELECT * FROM segments ORDER BY id')
    .all()
    .map(toSegment)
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
  const byId = findSegment(db, name);
  const [segment, ...others] = byId ? [byId] : segmentsNamed(db, name);
  if (!segment) throw new CodedError('not-found', `There is no segment called "${name}".`);
  if (others.length === 0) return segment;
  const ids = [segment, ...others].map(({ SegmentId }) => SegmentId);
  throw new CodedError(
    'ambiguous',
    `${ids.length} segments are called "${name}". Give one of their ids instead: ${ids.join(', ')}.`,
    { ids },
  );
}

export function segmentsNamed(db: Database, name: string): Segment[] {
  return allSegments(db).filter(({ Name }) => nameKey(Name) === nameKey(name));
}

export function nameKey(name: string): string {
  return name.normalize().toLowerCase();
}

function toSegment(row: SegmentRow): Segment {
  const stored: Omit<Segment, 'Condition'> = {
    SegmentId: row.guid,
    Name: row.name,
    Description: row.description,
    Scope: row.scope,
    SegmentManager: row.manager,
    ProfileFilter: row.profile_filter && JSON.parse(row.profile_filter),
    ProfileQuery: row.profile_query,
    Filters: row.filters && JSON.parse(row.filters),
    MatchingProfiles: row.matching_profiles,
    AvailableForPersonalization: row.personalization === 1,
    Archived: row.archived === 1,
    FavoredBy: JSON.parse(row.favored_by),
    CreatedDate: isoTime(row.created_at),
    ModifiedDate: isoTime(row.modified_at),
    Origin: row.origin,
    Version: row.version,
  };
  return { ...stored, Condition: conditionOf(stored) ?? JSON.parse(row.condition) };
}

/** Null if the rule is stored as a tree. */
function conditionOf({
  Scope,
  ProfileFilter,
  ProfileQuery,
  Filters,
}: Omit<Segment, 'Condition'>): Condition | null {
  if (ProfileFilter) return fromProfileFilter(ProfileFilter);
  if (Scope === null || ProfileQuery === null) return null;
  return conditionOfApiRule({ Scope, ProfileQuery, Filters: Filters ?? undefined });
}

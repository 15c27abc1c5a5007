import { randomUUID } from 'node:crypto';
import { type Database, sql } from '#core/database/database.ts';
import type { SentSegment } from '#shared/audience/api/segment.ts';
import { type ApiRule, conditionOfApiRule } from '#shared/audience/api/segment-rule.ts';
import type { Condition } from '#shared/audience/condition.ts';
import type { Segment } from '#shared/audience/segment.ts';
import { CodedError } from '#shared/errors.ts';
import { findDefinition } from '../definitions/definitions.ts';
import { type Author, recordChange } from '../segments/history.ts';
import { checkReferences } from '../segments/references.ts';
import { findSegment, getSegment } from '../segments/segments.ts';
import { editBetween } from '../segments/write.ts';

/** A segment that is ready to be saved. */
export interface PlannedSegment extends SentSegment {
  SegmentId: string;
  Condition: Condition;
}

/** The rule with its filter's type filled in, and the condition that it comes to. */
export function readApiRule(
  db: Database,
  { Scope, ProfileQuery, Filters }: ApiRule,
): ApiRule & { Condition: Condition } {
  const Items = (Filters?.Items ?? []).map(({ Type, ...filter }) => {
    const definition = findDefinition(db, filter.Query);
    if (!definition)
      throw refusal(`There is no filter definition called "${filter.Query}". Create it first.`);
    if (Type && Type !== definition.Type)
      throw refusal(
        `The filter has the Type ${Type}, but "${definition.Name}" is of the type ${definition.Type}.`,
      );
    return { Type: definition.Type, ...filter, Query: definition.Name };
  });
  if (Items.length === 0 && !ProfileQuery.trim())
    throw refusal('A segment needs a ProfileQuery, or a filter in Filters.Items.');
  const rule = { Scope, ProfileQuery, Filters: Items.length > 0 ? { Items } : undefined };
  return { ...rule, Condition: conditionOfApiRule(rule) };
}

export function planSegment(db: Database, sent: SentSegment, id: string = randomUUID()): PlannedSegment {
  const before = findSegment(db, id);
  if (before?.Origin === 'console')
    throw refusal(
      `The rule of "${before.Name}" was made in the console, so the API cannot replace the segment.`,
    );
  const planned = { ...sent, ...readApiRule(db, sent), SegmentId: id.toLowerCase() };
  checkReferences(db, planned);
  return planned;
}

/** Nothing is kept of the segment that it replaces but when that was created, and its history. */
export function saveSegment(db: Database, planned: PlannedSegment, count: number, author: Author): Segment {
  const { SegmentId, Filters } = planned;
  const Description = planned.Description || null;
  const before = findSegment(db, SegmentId);
  const edit = editBetween(before ?? {}, { ...planned, Description });
  const isEdited = Object.keys(edit).length > 0;
  const columns = {
    name: planned.Name,
    description: Description,
    scope: planned.Scope,
    manager: planned.SegmentManager || null,
    profile_query: planned.ProfileQuery,
    filters: Filters ? JSON.stringify(Filters) : null,
    matching_profiles: count,
    personalization: Number(planned.AvailableForPersonalization),
    archived: Number(planned.Archived),
    favored_by: JSON.stringify([...new Set(planned.FavoredBy)]),
    version: (before?.Version ?? 0) + Number(isEdited),
    modified_at: author.now.getTime(),
  };
  const names = Object.keys(columns);
  const values = names.map((name) => `:${name}`);
  sql(
    db,
    `INSERT INTO segments (guid, origin, created_at, ${names}) VALUES (:guid, 'api', :modified_at, ${values})
     ON CONFLICT (guid) DO UPDATE SET (${names}) = (${values})`,
  ).run({ ...columns, guid: SegmentId });
  if (isEdited) recordChange(db, SegmentId, edit, author);
  return getSegment(db, SegmentId);
}

function refusal(message: string): CodedError {
  return new CodedError('invalid-input', message);
}

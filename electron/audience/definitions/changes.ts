import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import type { Database } from '#core/database/database.ts';
import { CONDITION_LIMITS } from '#shared/audience/condition-schema.ts';
import { type DefinitionFields, type FilterDefinition, isNamed } from '#shared/audience/definition.ts';
import { checkTemplate } from '#shared/audience/definition-check.ts';
import { type Segment, segmentsIn, usesDefinition } from '#shared/audience/segment.ts';
import { CodedError, isCoded } from '#shared/errors.ts';
import { type ExpandedCondition, expandSegments } from '../query/expand.ts';
import { savedRules } from '../query/saved-rules.ts';
import { allSegments } from '../segments/segments.ts';
import { applyTemplate } from './apply.ts';
import { deleteDefinition, findDefinition, getDefinition } from './definitions.ts';

const MAX_SEGMENTS_NAMED = 5;

export type Draft = DefinitionFields & { Id?: string; Version?: number };

/**
 * The definition that saving a draft gives. `attempt` is given the rule of each segment that would change
 * with it, and whatever it refuses is a reason not to save.
 */
export function planSave(
  db: Database,
  { Id, Version, ...fields }: Draft,
  now: Date,
  attempt: (rule: ExpandedCondition, segment: Segment) => void,
): FilterDefinition {
  const before = Id === undefined ? undefined : findDefinition(db, Id);
  if (before) refuseBuiltIn(before);
  if (Version !== undefined && Version !== before?.Version)
    throw new CodedError(
      'conflict',
      'Someone changed or removed this definition after you opened it. Nothing was saved.',
    );
  const namesake = findDefinition(db, fields.Name);
  if (namesake && namesake.Id !== before?.Id)
    throw new CodedError(
      'conflict',
      `A filter definition is already called "${namesake.Name}". Choose another name.`,
    );
  checkTemplate(fields);

  const after: FilterDefinition = {
    Id: before?.Id ?? newId(Id, fields),
    ...fields,
    Description: fields.Description || null,
    Category: fields.Category || null,
    Shared: false,
    Products: [],
    CreatedDate: before?.CreatedDate ?? now.toISOString(),
    ModifiedDate: now.toISOString(),
    Version: (before?.Version ?? 0) + 1,
  };
  if (!before) return after;
  if (!isNamed(before, after.Name)) refuseIfUsed(db, before, 'renamed');
  if (before.Type !== after.Type) refuseIfUsed(db, before, 'given another type');
  if (before.Query !== after.Query || !isDeepStrictEqual(before.Parameters, after.Parameters))
    attemptDependants(db, after, now, attempt);
  return after;
}

export function removeDefinition(db: Database, key: string): FilterDefinition {
  const definition = getDefinition(db, key);
  refuseBuiltIn(definition);
  refuseIfUsed(db, definition, 'removed');
  deleteDefinition(db, definition);
  return definition;
}

function newId(wanted: string | undefined, fields: DefinitionFields): string {
  if (wanted === undefined || isNamed(fields, wanted)) return randomUUID();
  if (z.guid().safeParse(wanted).success) return wanted.toLowerCase();
  throw new CodedError(
    'invalid-input',
    `There is no filter definition "${wanted}". To create one, give a GUID or its own name, "${fields.Name}".`,
  );
}

function refuseBuiltIn({ Name, Shared }: FilterDefinition): void {
  if (Shared)
    throw new CodedError(
      'conflict',
      `"${Name}" is built in, and cannot be changed or removed. Save a copy under another name.`,
    );
}

function refuseIfUsed(db: Database, { Name }: FilterDefinition, change: string): void {
  const users = allSegments(db).filter(({ Condition }) => usesDefinition(Condition, Name));
  if (users.length === 0) return;
  const names = users
    .slice(0, MAX_SEGMENTS_NAMED)
    .map((user) => `"${user.Name}"${user.Archived ? ' (archived)' : ''}`);
  if (users.length > names.length) names.push(`and ${users.length - names.length} more`);
  throw new CodedError(
    'conflict',
    `"${Name}" cannot be ${change} while segments use it: ${names.join(', ')}. Change their rules first.`,
    { ids: users.map(({ SegmentId }) => SegmentId) },
  );
}

function attemptDependants(
  db: Database,
  changed: FilterDefinition,
  now: Date,
  attempt: (rule: ExpandedCondition, segment: Segment) => void,
): void {
  const saved = savedRules(db, now);
  const rules: typeof saved = {
    ...saved,
    definition: (rule) =>
      isNamed(changed, rule.name) ? applyTemplate(changed, rule, now) : saved.definition(rule),
  };
  for (const segment of dependantsOf(changed, allSegments(db))) {
    try {
      attempt(expandSegments(segment.Condition, rules, CONDITION_LIMITS), segment);
    } catch (error) {
      if (!isCoded(error, 'invalid-input') && !isCoded(error, 'too-large')) throw error;
      const message = `The segment "${segment.Name}" could no longer be counted, so nothing was saved. ${error.message}`;
      throw new CodedError('conflict', message, { ids: [segment.SegmentId] });
    }
  }
}

/** The segments that name a definition, and then those that use any of them. */
function dependantsOf({ Name }: FilterDefinition, segments: Segment[]): Set<Segment> {
  const found = new Set(segments.filter(({ Condition }) => usesDefinition(Condition, Name)));
  // A Set's iterator also visits what is added on the way.
  for (const { SegmentId } of found) {
    for (const user of segments) if (segmentsIn(user.Condition).includes(SegmentId)) found.add(user);
  }
  return found;
}

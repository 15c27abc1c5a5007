import { z } from 'zod';
import type { Condition, FieldRule, NumberTest, Tree, ValueTest } from './condition.ts';
import { definitionNameSchema, parameterValuesSchema } from './definition.ts';
import { eventFieldSchema, profileFieldSchema } from './field.ts';
import { periodSchema } from './period.ts';
import { CONTACT_KINDS } from './profile.ts';

export const CONDITION_LIMITS = {
  depth: 32,
  nodes: 1000,
  searchLength: 200,
  values: 1000,
  listEntries: 100_000,
};

export const TOO_LARGE_CONDITION = `A condition may have up to ${CONDITION_LIMITS.nodes} parts, nested up to ${CONDITION_LIMITS.depth} deep.`;

export const searchTextSchema = z.string().max(CONDITION_LIMITS.searchLength);
export const countrySchema = z.string().trim().min(1).max(200).nullable();

const text = z.string().max(2000);
const minutes = z.number().min(0).max(1e8);
const period = periodSchema.optional();

const numberTests = [
  z.strictObject({ op: z.enum(['lt', 'le', 'gt', 'ge']), value: z.number() }),
  z.strictObject({ op: z.literal('between'), min: z.number(), max: z.number() }),
] as const;
const numberTest: z.ZodType<NumberTest, NumberTest> = z.discriminatedUnion('op', numberTests);

const valueTest: z.ZodType<ValueTest, ValueTest> = z.discriminatedUnion('op', [
  z.strictObject({
    op: z.literal('is'),
    values: z.array(z.union([text, z.number(), z.boolean()])).max(CONDITION_LIMITS.values),
  }),
  z.strictObject({ op: z.enum(['contains', 'startsWith', 'endsWith']), text }),
  z.strictObject({ op: z.enum(['sortsBefore', 'sortsAfter']), text }),
  ...numberTests,
  z.strictObject({ op: z.literal('during'), period: periodSchema }),
  z.strictObject({ op: z.literal('empty') }),
]);

const eventFilter: z.ZodType<Tree<FieldRule>, Tree<FieldRule>> = z.lazy(() =>
  z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.enum(['all', 'any']), of: z.array(eventFilter) }),
    z.strictObject({ kind: z.literal('not'), of: eventFilter }),
    z.strictObject({ kind: z.literal('field'), field: eventFieldSchema, test: valueTest }),
  ]),
);

const event = z.strictObject({ type: text.min(1).optional(), where: eventFilter.optional() });

const howOften = {
  times: z.enum(['atLeast', 'atMost', 'exactly']),
  count: z.int().min(0),
  includingNone: z.boolean().optional(),
};

export const definitionRuleSchema = z.strictObject({
  kind: z.literal('definition'),
  name: definitionNameSchema,
  parameters: parameterValuesSchema,
  scope: text.optional(),
  period,
  timeField: profileFieldSchema.optional(),
  occurrence: z.strictObject(howOften).optional(),
});

/** A GUID, unless a program chose another with PUT. */
export const segmentIdSchema = z
  .string()
  .regex(/^[a-z\d][\w.-]{0,99}$/i, 'A segment id has up to 100 letters, digits, ".", "_" and "-".');

const node: z.ZodType<Condition, Condition> = z.lazy(() =>
  z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.enum(['all', 'any']), of: z.array(node) }),
    z.strictObject({ kind: z.literal('not'), of: node }),
    z.strictObject({ kind: z.literal('field'), field: profileFieldSchema, test: valueTest }),
    z.strictObject({ kind: z.literal('search'), text: searchTextSchema }),
    z.strictObject({ kind: z.literal('contact'), is: z.enum(CONTACT_KINDS) }),
    z.strictObject({ kind: z.literal('country'), is: countrySchema }),
    z.strictObject({ kind: z.literal('list'), entries: z.array(text).max(CONDITION_LIMITS.listEntries) }),
    z.strictObject({ kind: z.literal('segment'), id: segmentIdSchema }),
    definitionRuleSchema,
    z.strictObject({ kind: z.literal('did'), event, period, ...howOften }),
    z.strictObject({
      kind: z.literal('total'),
      event,
      period,
      measure: z.enum(['sum', 'average']),
      field: eventFieldSchema,
      test: numberTest,
    }),
    z.strictObject({
      kind: z.literal('occasion'),
      event,
      period: periodSchema,
      which: z.enum(['first', 'last']),
    }),
    z.strictObject({
      kind: z.literal('sequence'),
      event,
      next: event,
      period,
      minMinutes: minutes.optional(),
      maxMinutes: minutes,
      fromFirst: z.boolean().optional(),
    }),
  ]),
);

/** The size is checked first and without recursion, so that no input can overflow the stack. */
export const conditionSchema = z
  .custom<Condition>((root) => isWithinLimits(root), TOO_LARGE_CONDITION)
  .pipe(node);

export function isWithinLimits(
  root: unknown,
  limits: { depth: number; nodes: number } = CONDITION_LIMITS,
): boolean {
  let nodes = 0;
  for (let level = [root], depth = 1; level.length > 0; depth++) {
    nodes += level.length;
    if (depth > limits.depth || nodes > limits.nodes) return false;
    level = level.flatMap(partsOf);
  }
  return true;
}

function partsOf(unchecked: unknown): unknown[] {
  const { of, event, next } = (unchecked ?? {}) as {
    of?: unknown;
    event?: { where?: unknown };
    next?: { where?: unknown };
  };
  return [of, event?.where, next?.where].flatMap((part) => part ?? []);
}

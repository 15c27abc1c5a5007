import { z } from 'zod';
import { CONTACT_KINDS, type ContactKind, scopeNameSchema } from './profile.ts';
import { startOfDay } from './time.ts';

/**
 * Which profiles are meant. Counts, lists, facets and segments all start from this tree.
 * Every node is true or false for every profile, never unknown, so `not` gives exactly the rest.
 * Segments store it as JSON: add kinds and optional keys, but change none.
 */
export type Condition =
  | { kind: 'all' | 'any'; of: Condition[] }
  | { kind: 'not'; of: Condition }
  /** Every word is found in the name or in `Info`, whatever its case and accents. */
  | { kind: 'search'; text: string }
  | { kind: 'contact'; is: ContactKind }
  /** A code or a name in any spelling. Null is no country at all. */
  | { kind: 'country'; is: string | null }
  | DateCondition
  | { kind: 'scope'; is: string }
  | { kind: 'segment'; id: string };

/** The date is set and falls on or between two days. They are kept relative, so that a segment moves. */
export interface DateCondition {
  kind: 'date';
  field: 'FirstSeen' | 'LastSeen';
  fromDaysAgo?: number;
  toDaysAgo?: number;
}

export const EVERYONE: Condition = { kind: 'all', of: [] };

export const CONDITION_LIMITS = { depth: 32, nodes: 1000, searchLength: 200 };

export function not(condition: Condition): Condition {
  return { kind: 'not', of: condition };
}

/** A group, or its only member if it has just one. */
export function group(kind: 'all' | 'any', members: Condition[]): Condition {
  return members.length === 1 && members[0] ? members[0] : { kind, of: members };
}

/** The instants that a date condition covers: `start` included, `end` not. Null is unbounded. */
export function boundsOf(
  { fromDaysAgo, toDaysAgo }: DateCondition,
  now: Date,
): { start: number | null; end: number | null } {
  return {
    start: fromDaysAgo === undefined ? null : startOfDay(now, fromDaysAgo),
    end: toDaysAgo === undefined ? null : startOfDay(now, toDaysAgo - 1),
  };
}

export const searchTextSchema = z.string().max(CONDITION_LIMITS.searchLength);
export const countrySchema = z.string().trim().min(1).max(200).nullable();
const daysAgo = z.int().min(0).max(100_000).optional();

const nodeSchema: z.ZodType<Condition, Condition> = z.lazy(() =>
  z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.enum(['all', 'any']), of: z.array(nodeSchema) }),
    z.strictObject({ kind: z.literal('not'), of: nodeSchema }),
    z.strictObject({ kind: z.literal('search'), text: searchTextSchema }),
    z.strictObject({ kind: z.literal('contact'), is: z.enum(CONTACT_KINDS) }),
    z.strictObject({ kind: z.literal('country'), is: countrySchema }),
    z.strictObject({
      kind: z.literal('date'),
      field: z.enum(['FirstSeen', 'LastSeen']),
      fromDaysAgo: daysAgo,
      toDaysAgo: daysAgo,
    }),
    z.strictObject({ kind: z.literal('scope'), is: scopeNameSchema }),
    z.strictObject({ kind: z.literal('segment'), id: z.guid() }),
  ]),
);

export const TOO_LARGE_CONDITION = `A condition may have up to ${CONDITION_LIMITS.nodes} parts, nested up to ${CONDITION_LIMITS.depth} deep.`;

/** The size is checked first and without recursion, so that no input can overflow the stack. */
export const conditionSchema = z.custom<Condition>(isWithinLimits, TOO_LARGE_CONDITION).pipe(nodeSchema);

function isWithinLimits(root: unknown): boolean {
  let nodes = 0;
  for (let level = [root], depth = 1; level.length > 0; depth++) {
    nodes += level.length;
    if (depth > CONDITION_LIMITS.depth || nodes > CONDITION_LIMITS.nodes) return false;
    level = level.flatMap((node) => (node && typeof node === 'object' && 'of' in node ? node.of : []));
  }
  return true;
}

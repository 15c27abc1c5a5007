import type { Period } from './period.ts';
import type { ContactKind } from './profile.ts';

/**
 * Which profiles are meant. Counts, lists, facets, exports and explanations all start from this tree.
 * Every node is true or false for every profile, never unknown, so `not` gives exactly the rest.
 * Segments store it as JSON: add kinds and optional keys, but change none.
 */
export type Condition = Tree<ProfileRule | EventRule | SegmentRule | DefinitionRule>;

export type Tree<Leaf> =
  | { kind: 'all'; of: Tree<Leaf>[] }
  | { kind: 'any'; of: Tree<Leaf>[] }
  | { kind: 'not'; of: Tree<Leaf> }
  | Leaf;

export type ProfileRule =
  | FieldRule
  /** Every word is found in the name or in `Info`, whatever its case and accents. */
  | { kind: 'search'; text: string }
  | { kind: 'contact'; is: ContactKind }
  /** A code or a name in any spelling. Null is no country at all. */
  | { kind: 'country'; is: string | null }
  /** A fixed list of emails, device ids or profile ids. */
  | { kind: 'list'; entries: string[] };

interface SegmentRule {
  kind: 'segment';
  id: string;
}

/** Those that a saved filter definition selects. */
export interface DefinitionRule {
  kind: 'definition';
  name: string;
  parameters: Record<string, string | number | boolean>;
  /** The query sees only this scope. Left out, it sees all. */
  scope?: string;
  /** Narrows `Events` before the query runs. One that has only a start ends now, as in Profile Store. */
  period?: Period;
  /** For a Profiles definition: the date that `period` applies to. Default: `LastSeen`. */
  timeField?: string;
  /** For an Events definition without aggregates: how many rows a person has. It reads as in a `did` rule. */
  occurrence?: { times: 'atLeast' | 'atMost' | 'exactly'; count: number; includingNone?: boolean };
}

/** A field that holds a list passes if one of its values does. A missing value passes only `empty`. */
export interface FieldRule {
  kind: 'field';
  field: string;
  test: ValueTest;
}

export type ValueTest =
  /** Any of these. Text ignores case, and matches a number spelled the same. */
  | { op: 'is'; values: (string | number | boolean)[] }
  /** Ignoring case and accents. */
  | { op: 'contains' | 'startsWith' | 'endsWith'; text: string }
  | NumberTest
  /** For text, in the order of its code points. */
  | { op: 'sortsBefore' | 'sortsAfter'; text: string }
  | { op: 'during'; period: Period }
  | { op: 'empty' };

/** Text that spells a number counts as one. `between` includes both ends. */
export type NumberTest =
  { op: 'lt' | 'le' | 'gt' | 'ge'; value: number } | { op: 'between'; min: number; max: number };

/** Which events a rule is about. Left empty, all of them. */
export interface EventSelector {
  type?: string;
  where?: Tree<FieldRule>;
}

/** Events count per person, over all their devices. A `period` applies before anything is counted or summed. */
export type EventRule =
  /** At most N needs one event unless `includingNone`, as in Profile Store. Exactly 0 and at most 0 mean never. */
  | {
      kind: 'did';
      event: EventSelector;
      period?: Period;
      times: 'atLeast' | 'atMost' | 'exactly';
      count: number;
      includingNone?: boolean;
    }
  /** Over the events that have a number in the field. Someone without any has no total, and fails. */
  | {
      kind: 'total';
      event: EventSelector;
      period?: Period;
      measure: 'sum' | 'average';
      field: string;
      test: NumberTest;
    }
  /** The first or the last time ever falls in the period. */
  | { kind: 'occasion'; event: EventSelector; period: Period; which: 'first' | 'last' }
  /** `next` comes later than `event`, by a gap in these bounds. With `fromFirst`, only the first `event` counts. */
  | {
      kind: 'sequence';
      event: EventSelector;
      next: EventSelector;
      period?: Period;
      minMinutes?: number;
      maxMinutes: number;
      fromFirst?: boolean;
    };

export const EVERYONE: Condition = { kind: 'all', of: [] };

export function not<Leaf>(condition: Tree<Leaf>): Tree<Leaf> {
  return { kind: 'not', of: condition };
}

/** A group, or its only member if it has just one. */
export function group<Leaf>(kind: 'all' | 'any', members: Tree<Leaf>[]): Tree<Leaf> {
  return members.length === 1 && members[0] ? members[0] : { kind, of: members };
}

export function inScope(scope: string): FieldRule {
  return fieldRule('Scope', { op: 'is', values: [scope] });
}

export function fieldRule(field: string, test: ValueTest): FieldRule {
  return { kind: 'field', field, test };
}

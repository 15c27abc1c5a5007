import type { Tree } from '../audience/condition.ts';
import { CodedError } from '../errors.ts';

export const ODATA_LIMITS = { length: 20_000, depth: 24, comparisons: 300, sortKeys: 10 };

export const COMPARISON_OPERATORS = ['eq', 'ne', 'gt', 'ge', 'lt', 'le'] as const;
/** Sitedeck's additions to the dialect, written `contains(Name, "ann")`. */
export const TEXT_FUNCTIONS = ['contains', 'startswith', 'endswith'] as const;

type Operator = (typeof COMPARISON_OPERATORS)[number] | (typeof TEXT_FUNCTIONS)[number];

/** A stretch of the filter's text, counted from 0. */
export type Span = { position: number; length: number };

/** A bare value may be a number, a date or `null`. A quoted one is text, or a date where the field holds dates. */
export interface Literal extends Span {
  text: string;
  isQuoted: boolean;
}

export interface Comparison {
  kind: 'comparison';
  field: Span & { keys: string[] };
  operator: Operator;
  /** Several, for `eq` and `ne`, mean any of them. */
  values: [Literal, ...Literal[]];
}

export type FilterSyntax = Tree<Comparison>;

export type OrderSyntax = { field: Comparison['field']; descending: boolean }[];

/** Its details hold the span, for an editor to underline. */
export function faultAt({ position, length }: Span, message: string): CodedError {
  return new CodedError('invalid-input', message, { position, length });
}

export function placeOf({ position }: Span): string {
  return `at character ${position + 1}`;
}

/** Replaces each comparison, and keeps the groups around them. */
export function mapComparisons<Leaf>(
  filter: FilterSyntax,
  replace: (comparison: Comparison) => Tree<Leaf>,
): Tree<Leaf> {
  if (filter.kind === 'comparison') return replace(filter);
  if (filter.kind === 'not') return { kind: 'not', of: mapComparisons(filter.of, replace) };
  return { kind: filter.kind, of: filter.of.map((each) => mapComparisons(each, replace)) };
}

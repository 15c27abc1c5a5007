import type { AggregateName } from './catalogue/aggregates.ts';
import type { EventColumnName } from './catalogue/events.ts';
import type { FunctionName } from './catalogue/functions.ts';
import type { TextTest } from './catalogue/operators.ts';
import type { KqlType, Scalar } from './values/types.ts';

/** Unique in a plan, and nameless: renaming, hiding and sorting columns leave no trace in the plan. */
export interface Column {
  id: number;
  type: KqlType;
}

/** What operators and casts come to. `number` is a dynamic value as the integer or the real that it is. */
export type Primitive =
  | TextTest
  | '=='
  | '<'
  | '<='
  | '>'
  | '>='
  | '+'
  | '-'
  | '*'
  | '/'
  | '%'
  | 'and'
  | 'or'
  | 'between'
  | 'has_any'
  | 'has_all'
  | 'matches'
  | 'member'
  | 'flatten'
  | 'cast'
  | 'number'
  | 'random';

export type Expr = { type: KqlType } & (
  | { kind: 'literal'; value: Scalar }
  /** Only in a query that is checked without its values. */
  | { kind: 'parameter' }
  | { kind: 'column'; column: Column }
  | { kind: 'call'; name: FunctionName | Primitive; args: Expr[] }
  | { kind: 'in'; value: Expr; list: Expr[]; tables: Selection[] }
  | { kind: 'toscalar'; of: Selection }
);

export interface Selection {
  plan: Plan;
  value: Expr;
}

export interface Computed {
  column: Column;
  value: Expr;
}

export interface SortKey {
  column: Column;
  isDescending: boolean;
  hasNullsFirst: boolean;
}

export interface Aggregation {
  column: Column;
  name: AggregateName;
  /** For `arg_min` and `arg_max`: what is compared, and what is returned. */
  args: Expr[];
  where?: Expr;
}

export const JOIN_KINDS = ['innerunique', 'inner', 'leftouter', 'leftsemi', 'leftanti'] as const;
type JoinKind = (typeof JOIN_KINDS)[number];

export type Plan =
  /** `profile` is whose the event is. A query cannot name it. */
  | { kind: 'events'; columns: Record<EventColumnName, Column>; profile: Column }
  | { kind: 'rows'; columns: Column[]; rows: Expr[][] }
  | { kind: 'filter'; input: Plan; test: Expr }
  | { kind: 'compute'; input: Plan; computed: Computed[] }
  | { kind: 'limit'; input: Plan; order: SortKey[]; count: Expr }
  | {
      kind: 'group';
      input: Plan;
      order: SortKey[];
      keys: Column[];
      aggregations: Aggregation[];
      isDistinct: boolean;
    }
  /** `index` numbers the rows that one row becomes. */
  | { kind: 'expand'; input: Plan; expanded: Computed[]; index: Column; pairs: boolean; limit: number }
  /** `added` are the columns that come from the right. */
  | { kind: 'join'; how: JoinKind; left: Plan; right: Plan; keys: [Column, Column][]; added: Column[] }
  /** A column that a part does not give is missing in its rows. */
  | { kind: 'union'; parts: { plan: Plan; computed: Computed[] }[] };

export interface Field {
  name: string;
  column: Column;
}

/** A plan as a query sees it: its named columns, and the order of its rows. */
export interface Table {
  plan: Plan;
  fields: Field[];
  order: SortKey[];
}

export const literal = (type: KqlType, value: Scalar): Expr => ({ kind: 'literal', type, value });
export const reference = (column: Column): Expr => ({ kind: 'column', type: column.type, column });
export const call = (type: KqlType, name: FunctionName | Primitive, ...args: Expr[]): Expr => ({
  kind: 'call',
  type,
  name,
  args,
});
export const cast = (value: Expr, type: KqlType): Expr =>
  value.type === type ? value : call(type, 'cast', value);

export function compute(input: Plan, computed: Computed[]): Plan {
  return computed.length > 0 ? { kind: 'compute', input, computed } : input;
}

export const ONE_ROW: Plan = { kind: 'rows', columns: [], rows: [[]] };

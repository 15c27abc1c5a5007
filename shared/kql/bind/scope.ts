import type { Parameters } from '../parameters.ts';
import type { Column, Expr, Field, Table } from '../plan.ts';
import type { Syntax } from '../syntax/parse.ts';
import type { KqlType } from '../values/types.ts';

/** A `let` is bound anew at each use, among the names that were known where it stands. */
export interface Let {
  name: string;
  value: Syntax;
  isTable: boolean;
  earlier: Let | undefined;
}

/** What the names at one place in a query can mean. */
export interface Scope {
  binder: Binder;
  lets: Let | undefined;
  fields: Field[];
  /** Only in `summarize`, outside any aggregate. */
  onAggregate?: (node: Syntax) => Expr;
}

/** One for each query. Expressions and tables reach each other through it, and it holds them to the limits. */
export interface Binder {
  parameters: Parameters;
  needsValues: boolean;
  expression(node: Syntax, scope: Scope): Expr;
  table(node: Syntax, scope: Scope): Table;
  countOperator(node: Syntax): void;
  column(type: KqlType): Column;
}

export const bindValue = (node: Syntax, scope: Scope): Expr => scope.binder.expression(node, scope);

export const withFields = ({ binder, lets }: Scope, fields: Field[]): Scope => ({ binder, lets, fields });

export const bindTable = (node: Syntax, scope: Scope): Table =>
  scope.binder.table(node, withFields(scope, []));

export function findLet({ lets }: Pick<Scope, 'lets'>, name: string): Let | undefined {
  let found = lets;
  while (found && found.name !== name) found = found.earlier;
  return found;
}

export const scopeOfLet = ({ earlier }: Let, { binder }: Scope): Scope => ({
  binder,
  lets: earlier,
  fields: [],
});

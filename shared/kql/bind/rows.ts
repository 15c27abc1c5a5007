import { type Computed, call, compute, type Expr, type SortKey, type Table } from '../plan.ts';
import { Problem } from '../problem.ts';
import { child, childOfKind, type Syntax } from '../syntax/parse.ts';
import { castHint, expecting } from './arguments.ts';
import { columnFor } from './columns.ts';
import { bindTest } from './expressions.ts';
import { bindValue, type Scope, withFields } from './scope.ts';

export function bindWhere(node: Syntax, input: Table, scope: Scope): Table {
  return { ...input, plan: { kind: 'filter', input: input.plan, test: bindTest(child(node, 0), scope) } };
}

export function bindSort(node: Syntax, input: Table, scope: Scope): Table {
  const computed: Computed[] = [];
  const orderings = node.children.filter(({ kind }) => kind === 'Ordering');
  const order = orderings.map((ordering): SortKey => {
    const value = bindValue(child(ordering, 0), scope);
    if (value.type === 'dynamic')
      throw new Problem(child(ordering, 0), `Dynamic values have no order.${castHint(value)}`);
    const isDescending = childOfKind(ordering, 'Direction')?.text !== 'asc';
    const placement = childOfKind(ordering, 'Placement')?.text;
    return {
      column: columnFor(value, computed, scope),
      isDescending,
      hasNullsFirst: placement ? placement === 'first' : !isDescending,
    };
  });
  return { ...input, plan: compute(input.plan, computed), order };
}

export function bindTake(node: Syntax, input: Table, scope: Scope): Table {
  return {
    ...input,
    plan: { kind: 'limit', input: input.plan, order: input.order, count: bindCount(child(node, 0), scope) },
  };
}

export function bindTop(node: Syntax, input: Table, scope: Scope): Table {
  return bindTake(node, bindSort(node, input, scope), scope);
}

export function bindSample(node: Syntax, input: Table, scope: Scope): Table {
  const computed: Computed[] = [];
  const column = columnFor(call('long', 'random'), computed, scope);
  const shuffled = { ...input, plan: compute(input.plan, computed), order: [ascending(column)] };
  return { ...bindTake(node, shuffled, scope), order: [] };
}

export const ascending = (column: SortKey['column']): SortKey => ({
  column,
  isDescending: false,
  hasNullsFirst: true,
});

function bindCount(node: Syntax, scope: Scope): Expr {
  const count = bindValue(node, withFields(scope, []));
  return expecting(count.kind === 'literal' ? 'size' : 'long', count, node);
}

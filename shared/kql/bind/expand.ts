import { type Computed, cast, compute, reference, type Table } from '../plan.ts';
import { Problem } from '../problem.ts';
import { child, childOfKind, type Syntax } from '../syntax/parse.ts';
import { expecting } from './arguments.ts';
import { columnFor, overlay } from './columns.ts';
import { readType } from './literals.ts';
import { impliedName, Names, readItem } from './names.ts';
import { choice, readOptions } from './options.ts';
import { ascending } from './rows.ts';
import { bindValue, type Scope } from './scope.ts';

export function bindExpand(node: Syntax, input: Table, scope: Scope): Table {
  const options = readOptions(node, ['kind', 'bagexpansion', 'with_itemindex']);
  const pairs = choice(options.get('kind') ?? options.get('bagexpansion'), ['bag', 'array']) === 'array';
  const names = new Names();
  const expanded: Computed[] = [];
  const typed: Computed[] = [];

  const added = node.children
    .filter(({ kind }) => kind === 'Expansion')
    .map((expansion) => {
      const { given, value } = readItem(child(expansion, 0));
      const element = scope.binder.column('dynamic');
      expanded.push({ column: element, value: expecting('dynamic', bindValue(value, scope), value) });
      const typeOf = childOfKind(expansion, 'TypeOf');
      const type = typeOf ? readType(child(typeOf, 0)) : 'dynamic';
      const name = given ? names.claim(given) : names.unique(impliedName(value));
      return { name, column: columnFor(cast(reference(element), type), typed, scope) };
    });

  const index = scope.binder.column('long');
  const fields = overlay(input.fields, added);
  const indexName = options.get('with_itemindex');
  if (indexName)
    fields.push({ name: new Names(fields.map(({ name }) => name)).claim(indexName), column: index });

  const limit = readLimit(childOfKind(node, 'RowLimit'));
  const plan = compute({ kind: 'expand', input: input.plan, expanded, index, pairs, limit }, typed);
  return { plan, fields, order: input.order.length > 0 ? [...input.order, ascending(index)] : [] };
}

function readLimit(node: Syntax | undefined): number {
  if (!node) return Infinity;
  const number = child(node, 0);
  if (!/^\d{1,9}$/.test(number.text))
    throw new Problem(number, 'Give a whole number of at most nine digits.');
  return Number(number.text);
}

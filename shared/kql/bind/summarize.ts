import { AGGREGATES } from '../catalogue/aggregates.ts';
import {
  type Aggregation,
  type Computed,
  compute,
  type Expr,
  type Field,
  reference,
  type Table,
} from '../plan.ts';
import { entryOf, Problem } from '../problem.ts';
import { child, childOfKind, type Syntax } from '../syntax/parse.ts';
import { castHint, matchCall } from './arguments.ts';
import { bindItems, columnFor } from './columns.ts';
import { impliedName, isName, Names, readItem, readName } from './names.ts';
import { bindValue, type Scope } from './scope.ts';

export function bindSummarize(node: Syntax, input: Table, scope: Scope): Table {
  const names = new Names();
  const before: Computed[] = [];
  const keys = bindKeys(childOfKind(node, 'Keys')?.children ?? [], scope, names, before);
  const aggregations: Aggregation[] = [];
  const after: Computed[] = [];

  function onAggregate(call: Syntax): Expr {
    const aggregation = bindAggregation(call, scope);
    aggregations.push(aggregation);
    return reference(aggregation.column);
  }

  function bindItem(item: Syntax): Field[] {
    const { given, value } = readItem(item);
    if (isExtremeRow(value)) {
      const row = bindExtremeRow(item, scope, keys, names);
      aggregations.push(...row.map(({ aggregation }) => aggregation));
      return row.map(({ name, aggregation }) => ({ name, column: aggregation.column }));
    }
    const countBefore = aggregations.length;
    const column = columnFor(bindValue(value, { ...scope, onAggregate }), after, scope);
    if (aggregations.length === countBefore)
      throw new Problem(value, 'An aggregate such as count() is expected here.');
    return [{ column, name: given ? names.claim(given) : names.unique(impliedName(value)) }];
  }

  const results = node.children.filter(({ kind }) => kind !== 'Keys').flatMap(bindItem);
  const plan = group({ ...input, plan: compute(input.plan, before) }, keys, aggregations);
  return { plan: compute(plan, after), fields: [...keys, ...results], order: [] };
}

export function bindCount(node: Syntax, input: Table, { binder }: Scope): Table {
  const column = binder.column('long');
  const name = node.children[0] ? readName(node.children[0]) : 'Count';
  return {
    plan: group(input, [], [{ column, name: 'count', args: [] }]),
    fields: [{ name, column }],
    order: [],
  };
}

export function bindDistinct(node: Syntax, input: Table, scope: Scope): Table {
  const computed: Computed[] = [];
  const star = childOfKind(node, 'Star');
  const fields = star
    ? input.fields.map((field) => groupable(field, star))
    : bindKeys(node.children, scope, new Names(), computed);
  const plan = group({ ...input, plan: compute(input.plan, computed) }, fields, []);
  return { plan: { ...plan, isDistinct: true }, fields, order: [] };
}

function group({ plan, order }: Table, keys: Field[], aggregations: Aggregation[]) {
  return {
    kind: 'group',
    input: plan,
    order,
    keys: keys.map(({ column }) => column),
    aggregations,
    isDistinct: false,
  } as const;
}

function bindKeys(items: Syntax[], scope: Scope, names: Names, computed: Computed[]): Field[] {
  return items.flatMap((item) =>
    bindItems([item], scope, names, computed).map((key) => groupable(key, item)),
  );
}

function groupable(key: Field, node: Syntax): Field {
  if (key.column.type !== 'dynamic') return key;
  throw new Problem(
    node,
    `Rows cannot be grouped by the dynamic column '${key.name}'.${castHint(reference(key.column))}`,
  );
}

function isExtremeRow(node: Syntax): boolean {
  return node.kind === 'Call' && /^arg_m(in|ax)$/.test(child(node, 0).text);
}

function aggregateOf(call: Syntax) {
  const aggregate = entryOf(AGGREGATES, child(call, 0).text);
  if (!aggregate) throw new Error(`${call.text} is no aggregate.`);
  return aggregate;
}

function bindAggregation(call: Syntax, scope: Scope): Aggregation {
  if (isExtremeRow(call))
    throw new Problem(call, 'This aggregate gives several columns, and must stand alone.');
  const { name, signatures } = aggregateOf(call);
  const { type, args } = matchCall(
    call,
    signatures,
    call.children.slice(1).map((each) => bindValue(each, scope)),
  );
  const [where] = child(call, 0).text.endsWith('if') ? args.splice(name === 'count' ? 0 : 1, 1) : [];
  return { column: scope.binder.column(type), name, args, where };
}

/** `arg_max(a, b, c)` gives the greatest `a`, and `b` and `c` from the same row. `*` is all other columns. */
function bindExtremeRow(
  item: Syntax,
  scope: Scope,
  keys: Field[],
  names: Names,
): { name: string; aggregation: Aggregation }[] {
  const { given, value: call } = readItem(item);
  const { name, signatures, prefix } = aggregateOf(call);
  const argNodes = call.children.slice(1);
  const written = new Set([...keys.map((key) => key.name), ...argNodes.filter(isName).map(readName)]);
  const stem = `${prefix}_${impliedName(argNodes[0]) ?? ''}`;
  const parts = argNodes.flatMap((node, index) => {
    if (node.kind !== 'Star' || index === 0)
      return [
        {
          implied: impliedName(node) ?? (index ? `${stem}_arg${index}` : stem),
          value: bindValue(node, scope),
        },
      ];
    if (index < argNodes.length - 1) throw new Problem(node, '* must come last.');
    return scope.fields
      .filter((field) => !written.has(field.name))
      .map((field) => ({ implied: field.name, value: reference(field.column) }));
  });
  const [compared] = matchCall(
    call,
    signatures,
    argNodes.slice(0, 2).flatMap(() => parts[0]?.value ?? []),
  ).args;
  return parts.map(({ implied, value }, index) => ({
    name: given && index === 0 ? names.claim(given) : names.unique(implied),
    aggregation: { column: scope.binder.column(value.type), name, args: [compared ?? value, value] },
  }));
}

import { type Field, reference, type Table } from '../plan.ts';
import { Problem } from '../problem.ts';
import type { Syntax } from '../syntax/parse.ts';
import { Names } from './names.ts';
import { choice, readOptions, withoutOptions } from './options.ts';
import { bindTable, type Scope } from './scope.ts';

const isSame = (a: Field, b: Field): boolean => a.name === b.name && a.column.type === b.column.type;

export function bindUnion(node: Syntax, input: Table | undefined, scope: Scope): Table {
  const kind = choice(readOptions(node, ['kind']).get('kind'), ['outer', 'inner']);
  const tables = [...(input ? [input] : []), ...withoutOptions(node).map((each) => bindTable(each, scope))];

  const byName = Map.groupBy(
    tables.flatMap(({ fields }) => fields),
    ({ name }) => name,
  );
  const names = new Names(byName.keys());
  const outputs = [...byName.values()].flatMap((namesakes) => {
    const variants = namesakes
      .filter((field, index) => namesakes.findIndex((other) => isSame(field, other)) === index)
      .filter(
        (field) =>
          kind === 'outer' || tables.every(({ fields }) => fields.some((other) => isSame(field, other))),
      );
    // One name with several types becomes a column for each, such as `a_long` and `a_string`.
    return variants.map((source) => ({
      source,
      name: variants.length > 1 ? names.unique(`${source.name}_${source.column.type}`) : source.name,
      column: scope.binder.column(source.column.type),
    }));
  });
  if (outputs.length === 0) throw new Problem(node, 'The tables have no column in common.');

  const parts = tables.map(({ plan, fields }) => ({
    plan,
    computed: outputs.flatMap(({ source, column }) =>
      fields
        .filter((field) => isSame(field, source))
        .map((field) => ({ column, value: reference(field.column) })),
    ),
  }));
  return {
    plan: { kind: 'union', parts },
    fields: outputs.map(({ name, column }) => ({ name, column })),
    order: [],
  };
}

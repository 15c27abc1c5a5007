import type { Aggregation, Column, Plan } from '#shared/kql/plan.ts';
import { commaList, q, Sql } from '../../query/sql/fragment.ts';
import { runtime } from './pieces.ts';
import {
  type Compiler,
  fromWhere,
  orderBy,
  orMissing,
  type Relation,
  selectList,
  subquery,
  UNMERGED,
} from './relation.ts';

type Group = Extract<Plan, { kind: 'group' }>;

const EXTREMES: Partial<Record<Aggregation['name'], Sql>> = {
  min: q`min`,
  max: q`max`,
  arg_min: q`min`,
  arg_max: q`max`,
};

export function compileGroup(plan: Group, compiler: Compiler): Relation {
  const rows = compiler.relation(plan.input);
  return subquery(compiler, (columns) => {
    const wanted = plan.aggregations.filter(({ column }) => columns.includes(column));
    // Without keys there may be no row to pick.
    const picker = plan.keys.length > 0 ? rowPicker(wanted, rows, compiler) : undefined;
    const valueIn = (column: Column): Sql => {
      const aggregation = wanted.find((each) => each.column === column);
      if (!aggregation) return rows.value(column);
      const picked = picker && aggregation.name.startsWith('arg_') && aggregation.args[1];
      return orMissing(
        picked ? compiler.expression(picked, rows) : compileAggregation(aggregation, plan, rows, compiler),
        column,
      );
    };
    // Without an aggregate or a key, SQLite would not make one row of all.
    const list = commaList([selectList(columns, valueIn, q`count(*)`), ...(picker ? [picker] : [])]);
    const keys = plan.keys.length > 0 ? q`GROUP BY ${commaList(plan.keys.map(rows.value))}` : q``;
    const isPlainDistinct =
      plan.keys.length > 0 && wanted.length === 0 && plan.keys.every((key) => columns.includes(key));
    if (isPlainDistinct) return q`SELECT DISTINCT ${list} ${fromWhere(rows)} ${UNMERGED}`;
    return q`SELECT ${list} ${fromWhere(rows)} ${keys} ${UNMERGED}`;
  });
}

/** Beside a lone min() or max(), SQLite takes plain columns from the row that won: one `arg_max` costs no more. */
function rowPicker(aggregations: Aggregation[], rows: Relation, compiler: Compiler): Sql | undefined {
  const extremes = aggregations.filter(({ name }) => EXTREMES[name]);
  const [first] = extremes;
  const compared = first?.args[0];
  if (!compared || !first.name.startsWith('arg_')) return undefined;
  const isAlone = extremes.every(({ name, args }) => name === first.name && args[0] === compared);
  return isAlone ? q`${EXTREMES[first.name] ?? q``}(${compiler.expression(compared, rows)})` : undefined;
}

function compileAggregation(
  { name, column, args, where }: Aggregation,
  plan: Group,
  rows: Relation,
  compiler: Compiler,
): Sql {
  const values = args.map((arg) => compiler.expression(arg, rows));
  const [value = q`*`] = values;
  const filter = where ? q` FILTER (WHERE ${compiler.expression(where, rows)})` : q``;
  const isReal = column.type === 'real';
  switch (name) {
    case 'count':
    case 'min':
    case 'max':
      return q`${new Sql(name)}(${value})${filter}`;
    case 'dcount':
      return q`count(DISTINCT ${value})${filter}`;
    case 'sum':
      if (isReal) return q`total(${value})${filter}`;
      // In halves, so that a sum too large is refused by us, and not by SQLite in words of its own.
      return runtime(
        'whole',
        q`coalesce(sum(${value} >> 32)${filter} * 4294967296 + sum(${value} & 4294967295)${filter}, 0)`,
      );
    case 'avg':
      return q`${isReal ? q`avg(${value})` : runtime(name, value)}${filter}`;
    case 'make_list':
    case 'make_set':
      return q`${runtime(name, q`${commaList(values)} ${orderBy(plan.order, rows)}`)}${filter}`;
    default:
      return runtime(name, ...values);
  }
}

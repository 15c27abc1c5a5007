import type { Column, Expr, Plan } from '#shared/kql/plan.ts';
import { missing } from '#shared/kql/values/types.ts';
import { commaList, q, Sql } from '../../query/sql/fragment.ts';
import { type EventSource, readEvents } from './events.ts';
import { compileExpression } from './expressions.ts';
import { compileGroup } from './groups.ts';
import { compileJoin } from './joins.ts';
import { bound, joined, watched } from './pieces.ts';
import {
  type Compiler,
  fromWhere,
  orderBy,
  type Relation,
  sealed,
  selectList,
  subquery,
  UNMERGED,
} from './relation.ts';

type Of<Kind extends Plan['kind']> = Extract<Plan, { kind: Kind }>;

/** A computed column of up to this many terms is written out wherever it is used. A larger is computed once. */
const INLINED_TERMS = 12;

const NO_ROWS: Relation = { value: () => q`NULL`, source: () => q`(SELECT 1)`, tests: [] };

/** The one way from a plan to SQL. Whatever came from the query's text or parameters is bound as a value. */
export function createCompiler(events: EventSource, now: Date): Compiler {
  const inlinedTerms = new Map<Column, number>();
  let aliases = 0;

  function termsOf(value: Expr): number {
    if (value.kind === 'column') return inlinedTerms.get(value.column) ?? 1;
    if (value.kind === 'call') return value.args.reduce((sum, arg) => sum + termsOf(arg), 1);
    return value.kind === 'literal' ? 1 : Infinity;
  }

  function compileCompute({ input, computed }: Of<'compute'>): Relation {
    const rows = compiler.relation(input);
    const values = new Map(computed.map(({ column, value }) => [column, value]));
    const extended: Relation = {
      ...rows,
      value(column) {
        const value = values.get(column);
        return value ? compiler.expression(value, rows) : rows.value(column);
      },
    };
    if (computed.some(({ value }) => termsOf(value) > INLINED_TERMS)) return sealed(compiler, extended);
    for (const { column, value } of computed) inlinedTerms.set(column, termsOf(value));
    return extended;
  }

  const compiler: Compiler = {
    now,
    rowsPerCheck: events.rowsPerCheck,
    alias: () => new Sql(`k${++aliases}`),
    expression: (value, rows) => compileExpression(value, rows, compiler),
    relation(plan) {
      switch (plan.kind) {
        case 'events':
          return readEvents(plan, events, compiler.alias());
        case 'rows':
          return compileRows(plan, compiler);
        case 'filter': {
          const rows = compiler.relation(plan.input);
          return { ...rows, tests: [...rows.tests, compiler.expression(plan.test, rows)] };
        }
        case 'compute':
          return compileCompute(plan);
        case 'limit': {
          const rows = compiler.relation(plan.input);
          const count = q`max(coalesce(${compiler.expression(plan.count, NO_ROWS)}, 0), 0)`;
          return sealed(compiler, rows, q`${orderBy(plan.order, rows)} LIMIT ${count} OFFSET 0`);
        }
        case 'group':
          return compileGroup(plan, compiler);
        case 'join':
          return compileJoin(plan, compiler);
        case 'expand':
          return compileExpand(plan, compiler);
        case 'union':
          return compileUnion(plan, compiler);
      }
    },
  };
  return compiler;
}

function compileRows({ columns, rows }: Of<'rows'>, compiler: Compiler): Relation {
  return subquery(compiler, (wanted) => {
    const places = wanted.map((column) => columns.indexOf(column));
    const cells = (row: Expr[]): Sql[] =>
      places.map((at) => (row[at] ? compiler.expression(row[at], NO_ROWS) : q`NULL`));
    const values = (rows.length > 0 ? rows : [[]]).map((row) => q`(${commaList([...cells(row), q`1`])})`);
    const list = selectList(wanted, (column) => new Sql(`column${wanted.indexOf(column) + 1}`));
    return q`SELECT ${list} FROM (VALUES ${commaList(values)}) ${rows.length > 0 ? UNMERGED : q`LIMIT 0 OFFSET 0`}`;
  });
}

function compileExpand({ input, expanded, index, pairs, limit }: Of<'expand'>, compiler: Compiler): Relation {
  const rows = sealed(compiler, compiler.relation(input));
  const each = compiler.alias();
  const values = commaList(expanded.map(({ value }) => compiler.expression(value, rows)));
  return {
    value(column) {
      const at = expanded.findIndex((one) => one.column === column);
      if (at >= 0) return q`(${each}.value ->> ${`$[${at}]`})`;
      return column === index ? q`${each}.key` : rows.value(column);
    },
    source: () =>
      q`${rows.source()} CROSS JOIN json_each(kql_expand(${Number(pairs)}, ${bound(limit)}, ${values})) AS ${each}`,
    tests: [watched(compiler, q`${each}.key`)],
  };
}

function compileUnion({ parts }: Of<'union'>, compiler: Compiler): Relation {
  return subquery(compiler, (columns) => {
    const selects = parts.map(({ plan, computed }) => {
      const rows = compiler.relation(plan);
      const list = selectList(columns, (column) => {
        const value = computed.find((each) => each.column === column)?.value;
        return value ? compiler.expression(value, rows) : bound(missing(column.type));
      });
      return q`SELECT ${list} ${fromWhere(rows)}`;
    });
    return q`${joined(selects, ' UNION ALL ')} ${UNMERGED}`;
  });
}

import { EVENT_COLUMNS, EVENTS_TABLE, type EventColumnName } from '../catalogue/events.ts';
import { KQL_LIMITS } from '../limits.ts';
import { type Column, type Expr, literal, type Table } from '../plan.ts';
import { caseHint, Problem, pastLimit, quoted } from '../problem.ts';
import { child, type Syntax } from '../syntax/parse.ts';
import { convert } from '../values/convert.ts';
import { isNumber, isWhole, type KqlType } from '../values/types.ts';
import { bindExtend, bindPrint, bindProject, bindProjectAway, bindProjectRename } from './columns.ts';
import { bindExpand } from './expand.ts';
import { bindJoin } from './join.ts';
import { readType } from './literals.ts';
import { isName, Names, readName } from './names.ts';
import { ascending, bindSample, bindSort, bindTake, bindTop, bindWhere } from './rows.ts';
import { bindTable, bindValue, findLet, type Scope, scopeOfLet, withFields } from './scope.ts';
import { bindCount, bindDistinct, bindSummarize } from './summarize.ts';
import { bindUnion } from './union.ts';

const STEPS: Record<string, (node: Syntax, input: Table, scope: Scope) => Table> = {
  Where: bindWhere,
  Extend: bindExtend,
  Project: bindProject,
  ProjectAway: bindProjectAway,
  ProjectRename: bindProjectRename,
  Summarize: bindSummarize,
  Count: bindCount,
  Distinct: bindDistinct,
  Sort: bindSort,
  Top: bindTop,
  Take: bindTake,
  Sample: bindSample,
  Join: bindJoin,
  Union: bindUnion,
  MvExpand: bindExpand,
};

export function bindTabular(node: Syntax, scope: Scope): Table {
  if (node.kind === 'Parenthesized') return bindTable(child(node, 0), scope);
  if (node.kind === 'Pipeline')
    return node.children
      .slice(1)
      .reduce((input, step) => bindStep(step, input, scope), bindTable(child(node, 0), scope));
  scope.binder.countOperator(node);
  if (isName(node)) return bindNamed(node, scope);
  if (node.kind === 'Print') return withinWidth(bindPrint(node, scope), node);
  if (node.kind === 'Union') return withinWidth(bindUnion(node, undefined, scope), node);
  if (node.kind === 'Datatable') return withinWidth(bindDatatable(node, scope), node);
  // A call is bound first, so that one such as materialize() is refused by its name.
  if (node.kind === 'Call') bindValue(node, scope);
  throw new Problem(
    node,
    `A table such as ${EVENTS_TABLE} is expected here. To see one value, put 'print' before it.`,
  );
}

function bindStep(node: Syntax, input: Table, scope: Scope): Table {
  scope.binder.countOperator(node);
  const step = STEPS[node.kind];
  if (!step) throw new Error(`The grammar's ${node.kind} has no meaning.`);
  return withinWidth(step(node, input, withFields(scope, input.fields)), node);
}

function withinWidth(table: Table, node: Syntax): Table {
  if (table.fields.length > KQL_LIMITS.columns)
    throw pastLimit(node, 'The table has too many columns.', KQL_LIMITS.columns);
  return table;
}

function bindNamed(node: Syntax, scope: Scope): Table {
  const name = readName(node);
  const defined = findLet(scope, name);
  if (defined?.isTable) return bindTable(defined.value, scopeOfLet(defined, scope));
  if (defined || name !== EVENTS_TABLE)
    throw new Problem(
      node,
      `There is no table ${quoted(name)}.${(!defined && caseHint(name, [EVENTS_TABLE])) || ` The events are in ${EVENTS_TABLE}.`}`,
    );

  const fields = Object.entries(EVENT_COLUMNS).map(([name, type]) => ({
    name,
    column: scope.binder.column(type),
  }));
  const columns = Object.fromEntries(fields.map(({ name, column }) => [name, column])) as Record<
    EventColumnName,
    Column
  >;
  return { plan: { kind: 'events', columns, profile: scope.binder.column('long') }, fields, order: [] };
}

function bindDatatable(node: Syntax, scope: Scope): Table {
  const names = new Names();
  const fields = node.children
    .filter(({ kind }) => kind === 'Declaration')
    .map((each) => ({
      name: names.claim(child(each, 0)),
      column: scope.binder.column(readType(child(each, 1))),
    }));
  const cells = node.children.slice(fields.length);
  if (cells.length % fields.length > 0)
    throw new Problem(child(node, -1), `The last row needs ${fields.length} values.`);

  const rows = Array.from({ length: cells.length / fields.length }, (_, row) => [
    ...fields.map(({ column }, at) =>
      bindCell(child(node, (row + 1) * fields.length + at), column.type, scope),
    ),
    literal('long', BigInt(row)),
  ]);
  const position = scope.binder.column('long');
  const columns = [...fields.map(({ column }) => column), position];
  return { plan: { kind: 'rows', columns, rows }, fields, order: [ascending(position)] };
}

function bindCell(node: Syntax, type: KqlType, scope: Scope): Expr {
  const cell = bindValue(node, scope);
  if (cell.type === type) return cell;
  const isReadable = cell.type === 'string' && (type === 'datetime' || type === 'guid');
  if (isReadable || (isWhole(cell.type) && isNumber(type))) {
    if (cell.kind !== 'literal') return { ...cell, type };
    const value = convert(cell.value, cell.type, type);
    if (value !== null || cell.value === null) return literal(type, value);
  }
  throw new Problem(node, `This does not fit a column of type ${type}.`);
}

import { TEXT_TESTS } from '../catalogue/operators.ts';
import { call, cast, type Expr, ONE_ROW, type Primitive, reference, type Selection } from '../plan.ts';
import { Problem } from '../problem.ts';
import { child, type Syntax } from '../syntax/parse.ts';
import { isNumber, isWhole, type KqlType } from '../values/types.ts';
import { expecting } from './arguments.ts';
import { bindArithmetic, mismatch } from './arithmetic.ts';
import { isTable } from './names.ts';
import { bindTable, bindValue, type Scope } from './scope.ts';

const isTime = (type: KqlType): boolean => type === 'datetime' || type === 'timespan';
const negatedIf = (isNegated: boolean, test: Expr): Expr => (isNegated ? call('bool', 'not', test) : test);
const lowered = (text: Expr): Expr => call('string', 'tolower', text);

/** The type in which values are compared. A dynamic value takes that of the others. */
function comparedAs(operator: Syntax, values: Expr[]): KqlType {
  const types = [...new Set(values.map(({ type }) => type))].filter((type) => type !== 'dynamic');
  if (types.length > 0 && types.every(isNumber)) return types.includes('real') ? 'real' : 'long';
  if (types.length === 1 && types[0]) return types[0];
  if (types.length === 2 && types.includes('guid') && types.includes('string')) return 'guid';
  throw mismatch(operator, ...values);
}

/** A dynamic 1.5 is not cut to 1 when it meets an integer. */
function comparable(value: Expr, type: KqlType): Expr {
  return value.type === 'dynamic' && isWhole(type) ? call(type, 'number', value) : cast(value, type);
}

function compare(name: Primitive, operator: Syntax, values: Expr[]): Expr {
  const type = comparedAs(operator, values);
  const hasOrder = isNumber(type) || (isTime(type) && values.every((value) => value.type === type));
  if (name !== '==' && !hasOrder) throw mismatch(operator, ...values);
  return call('bool', name, ...values.map((value) => comparable(value, type)));
}

export function bindBinary(node: Syntax, scope: Scope): Expr {
  const [leftNode, operator, rightNode] = [child(node, 0), child(node, 1), child(node, 2)];
  const [left, right] = [bindValue(leftNode, scope), bindValue(rightNode, scope)];
  const arithmetic = bindArithmetic(operator, left, right);
  if (arithmetic) return arithmetic;

  const { text } = operator;
  if (text === '<' || text === '<=' || text === '>' || text === '>=')
    return compare(text, operator, [left, right]);
  if (text === '==' || text === '!=' || text === '<>')
    return negatedIf(text !== '==', compare('==', operator, [left, right]));

  const subject = expecting('text', left, leftNode);
  if (text.startsWith('matches'))
    return call('bool', 'matches', subject, expecting('pattern', right, rightNode));
  const texts = [subject, expecting('text', right, rightNode)];
  const name = TEXT_TESTS.find((each) => each === text.replace(/^!|_cs$/g, '')) ?? '==';
  return negatedIf(
    text.startsWith('!'),
    call('bool', name, ...(text.endsWith('_cs') ? texts : texts.map(lowered))),
  );
}

export function bindBetween(node: Syntax, scope: Scope): Expr {
  const operator = child(node, 1);
  const [value, low, high] = [
    bindValue(child(node, 0), scope),
    bindValue(child(node, 2), scope),
    bindValue(child(node, 3), scope),
  ];
  if (low.type === 'dynamic' || high.type === 'dynamic') throw mismatch(operator, value, low, high);
  // The start is bound twice, so that both uses count against the limits.
  const endsAfterSpan = low.type === 'datetime' && high.type === 'timespan';
  const end = endsAfterSpan ? call('datetime', '+', bindValue(child(node, 2), scope), high) : high;
  return negatedIf(operator.text.startsWith('!'), compare('between', operator, [value, low, end]));
}

export function bindIn(node: Syntax, scope: Scope): Expr {
  const [valueNode, operator, itemNodes] = [child(node, 0), child(node, 1), node.children.slice(2)];
  const value = bindValue(valueNode, scope);
  const table = itemNodes.length === 1 ? itemNodes.find((item) => isTable(item, scope)) : undefined;
  if (operator.text === 'has_any' || operator.text === 'has_all') {
    if (table) throw new Problem(table, `A table after ${operator.text} is not supported.`);
    const terms = itemNodes.map((item) => {
      const term = bindValue(item, scope);
      return term.type === 'dynamic' ? term : cast(expecting('string', term, item), 'dynamic');
    });
    return call('bool', operator.text, expecting('text', value, valueNode), packed(terms));
  }

  const list: Expr[] = [];
  const tables = table ? [firstColumnOf(table, scope)] : [];
  for (const item of table ? [] : itemNodes) {
    const bound = bindValue(item, scope);
    if (bound.type === 'dynamic') tables.push(elementsOf(item, bound, scope));
    else list.push(bound);
  }
  const all = [value, ...list, ...tables.map((each) => each.value)];
  const ignoresCase = operator.text.endsWith('~');
  const type =
    ignoresCase || all.every((each) => each.type === 'dynamic') ? 'string' : comparedAs(operator, all);
  const prepare = (each: Expr): Expr =>
    ignoresCase ? lowered(expecting('text', each, operator)) : comparable(each, type);
  return negatedIf(operator.text.startsWith('!'), {
    kind: 'in',
    type: 'bool',
    value: prepare(value),
    list: list.map(prepare),
    tables: tables.map((each) => ({ plan: each.plan, value: prepare(each.value) })),
  });
}

/** In arrays of arrays, as SQLite limits the arguments of one function. */
function packed(values: Expr[]): Expr {
  const half = values.length >> 1;
  const parts = values.length > 64 ? [packed(values.slice(0, half)), packed(values.slice(half))] : values;
  return call('dynamic', 'pack_array', ...parts);
}

function firstColumnOf(node: Syntax, scope: Scope): Selection {
  const { plan, fields } = bindTable(node, scope);
  const first = fields[0]?.column;
  if (!first || first.type === 'dynamic')
    throw new Problem(node, 'The first column of the table cannot be dynamic. Cast it.');
  return { plan, value: reference(first) };
}

/** An array in a list stands for its elements, however deep. */
function elementsOf(node: Syntax, array: Expr, { binder }: Scope): Selection {
  if (readsRow(array))
    throw new Problem(
      node,
      'A dynamic value in this list cannot come from a column. Cast it, or use set_has_element().',
    );
  binder.countOperator(node);
  const column = binder.column('dynamic');
  const value = call('dynamic', 'flatten', array);
  const expansion = {
    expanded: [{ column, value }],
    index: binder.column('long'),
    pairs: false,
    limit: Infinity,
  };
  return { plan: { kind: 'expand', input: ONE_ROW, ...expansion }, value: reference(column) };
}

function readsRow(value: Expr): boolean {
  if (value.kind === 'in') return [value.value, ...value.list].some(readsRow);
  return value.kind === 'column' || (value.kind === 'call' && value.args.some(readsRow));
}

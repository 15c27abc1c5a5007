import { call, cast, type Expr, literal } from '../plan.ts';
import { Problem } from '../problem.ts';
import { child, type Syntax } from '../syntax/parse.ts';
import { isNumber, type KqlType } from '../values/types.ts';
import { castHint } from './arguments.ts';
import { bindLiteral } from './literals.ts';
import { bindValue, type Scope } from './scope.ts';

const ARITHMETIC = ['+', '-', '*', '/', '%'] as const;

const TIME_RESULTS: Record<string, KqlType> = {
  'datetime + timespan': 'datetime',
  'timespan + datetime': 'datetime',
  'datetime - timespan': 'datetime',
  'datetime - datetime': 'timespan',
  'datetime % timespan': 'timespan',
  'timespan + timespan': 'timespan',
  'timespan - timespan': 'timespan',
  'timespan % timespan': 'timespan',
  'timespan / timespan': 'real',
  'timespan * number': 'timespan',
  'number * timespan': 'timespan',
  'timespan / number': 'timespan',
};

export function mismatch(operator: Syntax, ...operands: Expr[]): Problem {
  const types = [...new Set(operands.map(({ type }) => type))].join(' and ');
  return new Problem(operator, `'${operator.text}' is not defined for ${types}.${castHint(...operands)}`);
}

/** Undefined if the operator is of another sort. */
export function bindArithmetic(operator: Syntax, left: Expr, right: Expr): Expr | undefined {
  const name = ARITHMETIC.find((each) => each === operator.text);
  if (!name) return undefined;
  const [a, b] = [left, right].map(({ type }) => (isNumber(type) ? 'number' : type));
  const ofNumbers = left.type === 'real' || right.type === 'real' ? 'real' : 'long';
  const type = a === 'number' && b === 'number' ? ofNumbers : TIME_RESULTS[`${a} ${name} ${b}`];
  if (!type) throw mismatch(operator, left, right);
  return type === 'real'
    ? call(type, name, cast(left, type), cast(right, type))
    : call(type, name, left, right);
}

export function bindUnary(node: Syntax, scope: Scope): Expr {
  const [operator, operand] = [child(node, 0), child(node, 1)];
  const isMinus = operator.text === '-';
  // As one literal, so that it can stand wherever a literal must.
  if (isMinus && operand.kind === 'Number' && !/x/i.test(operand.text))
    return bindLiteral({ ...node, kind: 'Signed', children: [operand] }, scope.binder);

  const value = bindValue(operand, scope);
  if (!isNumber(value.type) && value.type !== 'timespan') throw mismatch(operator, value);
  const type = value.type === 'int' ? 'long' : value.type;
  return isMinus ? call(type, '-', literal(type, type === 'real' ? 0 : 0n), value) : cast(value, type);
}

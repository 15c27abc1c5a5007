import { kqlTypeOf, readParameter } from '../parameters.ts';
import { type Expr, literal } from '../plan.ts';
import { caseHint, entryOf, Problem, quoted } from '../problem.ts';
import { child, type Syntax } from '../syntax/parse.ts';
import { convert } from '../values/convert.ts';
import { type KqlType, type Scalar, typeNamed } from '../values/types.ts';
import type { Binder } from './scope.ts';

interface Constant {
  type: KqlType;
  value: Scalar;
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\\': '\\', '"': '"', "'": "'" };

export function bindLiteral(node: Syntax, { parameters }: Binder): Expr {
  const { type, value } = readConstant(node);
  const inQuotes = Array.from(node.text.matchAll(/\{\{ *(\w+) *\}\}/g)).find(([, name = '']) =>
    entryOf(parameters, name),
  );
  if (inQuotes)
    throw new Problem(
      node,
      `A parameter is a value of its own. Write ${inQuotes[0]} without quotes, or use strcat().`,
    );
  return literal(type, value);
}

export function bindParameter(node: Syntax, { parameters, needsValues }: Binder): Expr {
  const name = node.text.slice(2, -2).trim();
  const given = entryOf(parameters, name);
  if (!given)
    throw new Problem(
      node,
      `There is no parameter ${quoted(name)}.${caseHint(name, Object.keys(parameters))}`,
    );
  const type = kqlTypeOf(given.type);
  if (given.value === undefined) {
    if (needsValues) throw new Problem(node, `The parameter ${quoted(name)} needs a value.`);
    return { kind: 'parameter', type };
  }
  const value = readParameter(given.type, given.value);
  if (value === null)
    throw new Problem(
      node,
      `The parameter ${quoted(name)} is of type ${given.type}, and ${quoted(String(given.value))} is not.`,
    );
  return literal(type, value);
}

export function readString({ text, from }: Syntax): string {
  if (text.startsWith('@')) {
    const quote = text.charAt(1);
    return text.slice(2, -1).replaceAll(quote + quote, quote);
  }
  return text
    .slice(1, -1)
    .replace(/\\(u[\da-fA-F]{4}|.)/gs, (whole, code: string, offset: number) => {
      const meant = code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : ESCAPES[code];
      if (meant !== undefined) return meant;
      const span = { from: from + 1 + offset, to: from + 1 + offset + whole.length };
      throw new Problem(
        span,
        `The escape ${quoted(whole)} is not supported. Double the backslash, or put @ before the string.`,
      );
    })
    .toWellFormed();
}

export function readType(node: Syntax, name = node.text): KqlType {
  const type = typeNamed(name);
  if (type) return type;
  throw new Problem(
    node,
    `The type ${quoted(name)} is not supported.${name === 'decimal' ? ' Use real.' : ''}`,
  );
}

function readConstant(node: Syntax): Constant {
  switch (node.kind) {
    case 'String':
      return { type: 'string', value: readString(node) };
    case 'Bool':
      return readAs('bool', node.text, node);
    case 'Dynamic': {
      const json = readJson(child(node, 0));
      return { type: 'dynamic', value: json === 'null' ? null : json };
    }
    case 'TypedLiteral':
      return readTyped(node);
    default:
      return readNumber(node);
  }
}

function readNumber(node: Syntax): Constant {
  const isSigned = node.kind === 'Signed';
  const digits = isSigned ? child(node, 0).text : node.text;
  const text = isSigned ? `-${digits}` : digits;
  if (/^(\d+|0x[\da-f]+)$/i.test(digits)) return readAs('long', text, node);
  return readAs(/^[\d.]+(e[+-]?\d+)?$/i.test(digits) ? 'real' : 'timespan', text, node);
}

function readTyped(node: Syntax): Constant {
  const open = node.text.indexOf('(');
  const type = readType(node, node.text.slice(0, open));
  const inside = node.text.slice(open + 1, -1).trim();
  if (inside === 'null') return { type, value: null };
  if (inside.startsWith('{{'))
    throw new Problem(node, `A parameter has its type already. Leave ${type}(…) out.`);
  const mayBeQuoted = type === 'datetime' || type === 'guid';
  return readAs(type, mayBeQuoted ? inside.replace(/^(["'])(.*)\1$/, '$2') : inside, node);
}

function readAs(type: KqlType, text: string, node: Syntax): Constant {
  const value = convert(text, 'string', type);
  if (value === null) throw new Problem(node, `${quoted(text)} cannot be read as a value of type ${type}.`);
  return { type, value };
}

function readJson(node: Syntax): string {
  if (node.kind === 'Null') return 'null';
  if (node.kind === 'Array') return `[${node.children.map(readJson).join(',')}]`;
  if (node.kind === 'Bag') {
    const entries = new Map(
      node.children.map((entry) => [readJson(child(entry, 0)), readJson(child(entry, 1))]),
    );
    return `{${Array.from(entries, ([key, value]) => `${key}:${value}`).join(',')}}`;
  }
  const { type, value } = readConstant(node);
  return String(convert(value, type, 'dynamic'));
}

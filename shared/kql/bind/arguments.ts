import { FORMAT_SPECIFIERS, PARTS, PERIODS } from '../catalogue/functions.ts';
import {
  type ArgumentKind,
  describeSignatures,
  readSignatures,
  type Signature,
} from '../catalogue/signature.ts';
import { cast, type Expr } from '../plan.ts';
import { Problem } from '../problem.ts';
import { child, type Syntax } from '../syntax/parse.ts';
import { faultOfPattern } from '../values/pattern.ts';
import { isNumber, isWhole, type KqlType, type Scalar } from '../values/types.ts';

const MAX_ARGUMENTS = 64;

const isText = (type: KqlType): boolean => type === 'string' || type === 'dynamic';
const isString = (type: KqlType): boolean => type === 'string';
const always = (): boolean => true;

interface Rule {
  accepts(type: KqlType): boolean;
  becomes?: KqlType;
  /** Given for an argument that must be a literal or a parameter. */
  faultOf?(value: Scalar, args: Expr[]): string | undefined;
}

const oneOf = (words: readonly string[]): Rule => ({
  accepts: isString,
  faultOf: (value) =>
    words.includes(String(value).toLowerCase()) ? undefined : `Give one of ${words.join(', ')}.`,
});

const RULES: Partial<Record<ArgumentKind, Rule>> = {
  any: { accepts: always },
  long: { accepts: isWhole, becomes: 'long' },
  real: { accepts: isNumber, becomes: 'real' },
  text: { accepts: isText, becomes: 'string' },
  printed: { accepts: always, becomes: 'string' },
  packed: { accepts: always, becomes: 'dynamic' },
  pattern: { accepts: isString, faultOf: (value) => faultOfPattern(String(value)) },
  digits: { accepts: isWhole, becomes: 'long', faultOf: () => undefined },
  rewrite: { accepts: isString, faultOf: () => undefined },
  period: oneOf(PERIODS),
  part: oneOf(PARTS),
  percent: {
    accepts: isNumber,
    becomes: 'real',
    faultOf: (value) =>
      value !== null && Number(value) >= 0 && Number(value) <= 100
        ? undefined
        : 'Give a number from 0 to 100.',
  },
  size: {
    accepts: isWhole,
    faultOf: (value) => (value !== null && Number(value) >= 0 ? undefined : 'Give 0 or more.'),
  },
  format: {
    accepts: isString,
    faultOf(value, [subject]) {
      const specifiers = FORMAT_SPECIFIERS[subject?.type === 'timespan' ? 'timespan' : 'datetime'];
      const stray = /[^ /:,._[\]-]/.exec(String(value).replace(specifiers, ''));
      return stray ? `'${stray[0]}' is neither a specifier nor a delimiter of a format.` : undefined;
    },
  },
};

const ruleFor = (kind: ArgumentKind): Rule => RULES[kind] ?? { accepts: (type) => type === kind };

/** Checks one value where the language wants a certain kind, and converts it. */
export function expecting(kind: ArgumentKind, value: Expr, node: Syntax, args: Expr[] = []): Expr {
  const { accepts, becomes, faultOf } = ruleFor(kind);
  if (!accepts(value.type)) {
    const wanted = kind === 'text' || kind === 'pattern' ? 'string' : kind === 'size' ? 'long' : kind;
    throw new Problem(node, `This is of type ${value.type}, where ${wanted} is expected.${castHint(value)}`);
  }
  if (faultOf && value.kind !== 'parameter') {
    const isWrittenOut = kind === 'size' || (node.kind !== 'Call' && node.kind !== 'Parenthesized');
    const fault =
      value.kind === 'literal' && isWrittenOut
        ? faultOf(value.value, args)
        : 'Give a literal or a parameter here.';
    if (fault) throw new Problem(node, fault);
  }
  return cast(value, becomes ?? value.type);
}

export function castHint(...values: Expr[]): string {
  return values.some(({ type }) => type === 'dynamic')
    ? ' Cast the dynamic value first, such as with tostring() or todouble().'
    : '';
}

/** Picks the first overload that fits a call, and converts the arguments for it. */
export function matchCall(node: Syntax, signatures: string, args: Expr[]): { type: KqlType; args: Expr[] } {
  const nameNode = child(node, 0);
  if (args.length > MAX_ARGUMENTS)
    throw new Problem(nameNode, `A function takes at most ${MAX_ARGUMENTS} arguments.`);
  const kindAt = ({ takes }: Signature, index: number): ArgumentKind =>
    (takes[index] ?? takes.at(-1))?.kind ?? 'any';
  const signature = readSignatures(signatures).find(
    (each) =>
      args.length >= each.takes.filter(({ isOptional }) => !isOptional).length &&
      (each.repeats || args.length <= each.takes.length) &&
      args.every(({ type }, index) => ruleFor(kindAt(each, index)).accepts(type)),
  );
  if (!signature) {
    const given = `${nameNode.text}(${args.map(({ type }) => type).join(', ')})`;
    const offered = describeSignatures(nameNode.text, signatures).join(' or ');
    throw new Problem(node, `${given} is not supported. Use ${offered}.${castHint(...args)}`);
  }
  const converted = args.map((arg, index) =>
    expecting(kindAt(signature, index), arg, node.children[index + 1] ?? node, args),
  );
  return {
    type: signature.gives === 'same' ? (converted[0]?.type ?? 'long') : signature.gives,
    args: converted,
  };
}

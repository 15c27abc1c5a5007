import { type FieldRule, fieldRule, group, not, type Tree, type ValueTest } from '../audience/condition.ts';
import { type FieldKind, MAX_PAYLOAD_DEPTH, payloadPath } from '../audience/field.ts';
import type { Moment, Period } from '../audience/period.ts';
import { DAY_MS, isoTime } from '../audience/time.ts';
import { type Instant, instantIn, isNull, numberIn } from './literals.ts';
import { type Comparison, faultAt, type Literal, placeOf } from './syntax.ts';

export type FieldKinds = Readonly<Record<string, FieldKind>>;

type Ordering = 'gt' | 'ge' | 'lt' | 'le';

const TEXT_TESTS = { contains: 'contains', startswith: 'startsWith', endswith: 'endsWith' } as const;
const FIRST_TIME = Date.parse('0000-01-01T00:00:00.000Z');
const LAST_TIME = Date.parse('9999-12-31T23:59:59.999Z');

/** A field's path and its kind. A payload's field has no fixed kind, so there the value decides. */
export function findField(
  { field }: Pick<Comparison, 'field'>,
  kinds: FieldKinds,
  hasPayload: boolean,
): { path: string; kind: FieldKind | null } {
  const [root, ...below] = field.keys;
  if (hasPayload && root === 'Payload' && below.length > 0 && below.length <= MAX_PAYLOAD_DEPTH)
    return { path: payloadPath(below), kind: null };
  const path = field.keys.join('.');
  const kind = Object.hasOwn(kinds, path) && kinds[path];
  if (kind) return { path, kind };

  const loosely = (name: string): string => name.toLowerCase().replaceAll('/', '.');
  const meant = Object.keys(kinds).find((name) => loosely(name) === loosely(path));
  const known = [...Object.keys(kinds), ...(hasPayload ? ['Payload.<name>'] : [])].join(', ');
  const advice = meant
    ? `Names are case-sensitive and joined by dots: write ${meant}.`
    : `There are ${known}.`;
  throw faultAt(field, `There is no field "${path}" (${placeOf(field)}). ${advice}`);
}

/** A comparison as rules on one field. `ne` is the exact opposite of `eq`, so it takes missing values too. */
export function rulesOf(
  { operator, values }: Comparison,
  path: string,
  kind: FieldKind | null,
): Tree<FieldRule> {
  const anyOf = (tests: ValueTest[]): Tree<FieldRule> =>
    group(
      'any',
      tests.map((test) => fieldRule(path, test)),
    );
  switch (operator) {
    case 'eq':
      return anyOf(equalityTests(values, path, kind));
    case 'ne':
      return not(anyOf(equalityTests(values, path, kind)));
    case 'contains':
    case 'startswith':
    case 'endswith':
      if (kind === 'date') throw faultAt(values[0], `${operator} works on text, and ${path} is a date.`);
      return anyOf([{ op: TEXT_TESTS[operator], text: values[0].text }]);
    default:
      return anyOf(orderingTests(operator, values[0], path, kind));
  }
}

function equalityTests(literals: Literal[], path: string, kind: FieldKind | null): ValueTest[] {
  const given = literals.filter((literal) => !isNull(literal));
  const empty: ValueTest[] = given.length < literals.length ? [{ op: 'empty' }] : [];
  if (kind === 'date') {
    return [
      ...empty,
      ...given.map((literal): ValueTest => {
        const instant = dateOf(literal, path);
        return { op: 'during', period: { ...periodOf('ge', instant), ...periodOf('le', instant) } };
      }),
    ];
  }
  const values = given.flatMap((literal): (string | number)[] => {
    if (kind === 'number') return [numberOf(literal, path)];
    // A leading zero or a long run of digits makes an id or a code, which must match as it is spelled.
    const isNumber = !literal.isQuoted && /^-?(0|[1-9]\d{0,14})(\.\d+)?$/.test(literal.text);
    return isNumber && kind === null ? [Number(literal.text)] : [literal.text];
  });
  return values.length > 0 ? [...empty, { op: 'is', values }] : empty;
}

function orderingTests(
  operator: Ordering,
  literal: Literal,
  path: string,
  kind: FieldKind | null,
): ValueTest[] {
  const { text, isQuoted } = literal;
  if (isNull(literal))
    throw faultAt(literal, `Nothing is before or after null (${placeOf(literal)}). Use eq or ne.`);
  const instant =
    kind === 'date' ? dateOf(literal, path) : kind === 'number' || isQuoted ? null : instantIn(text);
  if (instant) return [{ op: 'during', period: periodOf(operator, instant) }];
  const value = kind === 'number' ? numberOf(literal, path) : isQuoted ? null : numberIn(text);
  if (value !== null) return [{ op: operator, value }];

  const strictly: ValueTest = { op: operator.startsWith('g') ? 'sortsAfter' : 'sortsBefore', text };
  return operator.endsWith('e') ? [strictly, { op: 'is', values: [text] }] : [strictly];
}

/** Stored times are whole milliseconds, so every bound can be given as one that is included. */
function periodOf(operator: Ordering, { time, hasRemainder, day }: Instant): Period {
  const at = (shift: number): Moment => ({
    instant: isoTime(Math.min(Math.max(time + shift, FIRST_TIME), LAST_TIME)),
  });
  switch (operator) {
    case 'gt':
      return { from: at(1) };
    case 'ge':
      return { from: day ? { day } : at(hasRemainder ? 1 : 0) };
    case 'lt':
      return {
        to:
          day && time > FIRST_TIME ? { day: isoTime(time - DAY_MS).slice(0, 10) } : at(hasRemainder ? 0 : -1),
      };
    case 'le':
      return { to: at(0) };
  }
}

function dateOf(literal: Literal, path: string): Instant {
  const instant = instantIn(literal.text);
  if (instant) return instant;
  throw faultAt(
    literal,
    `${path} is a date, and "${literal.text}" (${placeOf(literal)}) is not. Write 2025-03-01 or 2025-03-01T12:00:00Z.`,
  );
}

function numberOf(literal: Literal, path: string): number {
  const number = numberIn(literal.text);
  if (number !== null) return number;
  throw faultAt(literal, `${path} is a number, and "${literal.text}" (${placeOf(literal)}) is not.`);
}

import type { Condition, FieldRule } from '../audience/condition.ts';
import { payloadKeys } from '../audience/field.ts';
import type { Moment } from '../audience/period.ts';
import { DAY_MS, isoTime } from '../audience/time.ts';

/** Text for a condition, or the first part of it that OData has no words for. */
export type Written = { text: string } | { inexpressible: Condition };

/** Every profile has an id, which gives a way to say "everyone" and "nobody" inside a larger filter. */
const CONSTANTS = { all: 'ProfileId ne null', any: 'ProfileId eq null' };

export function writeFilter(root: Condition): Written {
  let inexpressible: Condition | undefined;
  const refuse = (part: Condition): string[] => {
    inexpressible ??= part;
    return [];
  };

  /** Comparisons and bracketed groups that all have to hold. */
  function conjuncts(condition: Condition): string[] {
    switch (condition.kind) {
      case 'all':
        return condition.of.flatMap(conjuncts);
      case 'any':
        return condition.of.length === 0
          ? [CONSTANTS.any]
          : [
              bracketed(
                condition.of.map((each) => joined(conjuncts(each))),
                'or',
              ),
            ];
      case 'not': {
        const equality = equalityOf(condition.of);
        return [equality ? equality.join(' ne ') : `not (${withoutBrackets(condition.of)})`];
      }
      default: {
        const equality = equalityOf(condition);
        return equality
          ? [equality.join(' eq ')]
          : (condition.kind === 'field' && comparisonsOf(condition)) || refuse(condition);
      }
    }
  }

  function withoutBrackets(condition: Condition): string {
    if (condition.kind !== 'any' || condition.of.length === 0)
      return conjuncts(condition).join(' and ') || CONSTANTS.all;
    return condition.of.map((each) => joined(conjuncts(each))).join(' or ');
  }

  const text = root.kind === 'all' && root.of.length === 0 ? '' : withoutBrackets(root);
  return inexpressible ? { inexpressible } : { text };
}

const joined = (parts: string[]): string => bracketed(parts, 'and') || CONSTANTS.all;

function bracketed(parts: string[], word: string): string {
  return parts.length > 1 ? `(${parts.join(` ${word} `)})` : (parts[0] ?? '');
}

/** The two sides of a rule that is written with `eq`. */
function equalityOf(rule: Condition): [string, string] | null {
  if (rule.kind === 'contact') return ['ContactInformation', rule.is];
  if (rule.kind === 'country') return ['CountryCode', rule.is === null ? 'null' : valueText(rule.is)];
  if (rule.kind !== 'field') return null;
  const { field, test } = rule;
  if (test.op === 'empty') return [fieldText(field), 'null'];
  return test.op === 'is' && test.values.length > 0
    ? [fieldText(field), test.values.map(valueText).join(', ')]
    : null;
}

function comparisonsOf({ field: path, test }: FieldRule): string[] | null {
  const field = fieldText(path);
  switch (test.op) {
    case 'contains':
    case 'startsWith':
    case 'endsWith':
      return [`${test.op.toLowerCase()}(${field}, ${quoted(test.text)})`];
    case 'sortsBefore':
    case 'sortsAfter':
      return [`${field} ${test.op === 'sortsBefore' ? 'lt' : 'gt'} ${quoted(test.text)}`];
    case 'between':
      return [`${field} ge ${test.min}`, `${field} le ${test.max}`];
    case 'during': {
      const { from = { day: '0000-01-01' }, to } = test.period;
      if ('daysAgo' in from || (to && 'daysAgo' in to)) return null;
      const start = `${field} ge ${'day' in from ? from.day : from.instant}`;
      return to ? [...(test.period.from ? [start] : []), `${field} ${endText(to)}`] : [start];
    }
    case 'is':
    case 'empty':
      return [CONSTANTS.any];
    default:
      return [`${field} ${test.op} ${test.value}`];
  }
}

/** A bare date is its midnight, so a whole last day is written as "before the next". */
function endText(to: Exclude<Moment, { daysAgo: number }>): string {
  if ('instant' in to) return `le ${to.instant}`;
  return to.day === '9999-12-31'
    ? `le ${to.day}T23:59:59.999Z`
    : `lt ${isoTime(Date.parse(to.day) + DAY_MS).slice(0, 10)}`;
}

export function fieldText(path: string): string {
  const keys = payloadKeys(path)?.map((key) => (/^[\p{L}\p{N}_-]+$/u.test(key) ? key : quoted(key)));
  return keys ? ['Payload', ...keys].join('.') : path;
}

function valueText(value: string | number | boolean): string {
  const isPlainWord =
    typeof value !== 'string' ||
    (/^\p{L}[\p{L}\p{N}_@.-]*$/u.test(value) && !/^(null|and|or|not)$/i.test(value));
  return isPlainWord ? String(value) : quoted(value);
}

function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

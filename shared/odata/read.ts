import { type Condition, type FieldRule, group, not, type Tree } from '../audience/condition.ts';
import { EVENT_FIELDS, PROFILE_FIELDS } from '../audience/field.ts';
import { CONTACT_KINDS } from '../audience/profile.ts';
import { type FieldKinds, findField, rulesOf } from './field-rules.ts';
import { isNull } from './literals.ts';
import { type Parameters, parseFilter, parseOrder } from './parse.ts';
import { type Comparison, faultAt, type Literal, mapComparisons, placeOf } from './syntax.ts';

/** Fields that are worked out from others, and so have rules of their own. */
const DERIVED = new Map<string, (literal: Literal) => Condition>([
  ['ContactInformation', contactRule],
  [
    'CountryCode',
    (literal) => ({ kind: 'country', is: isNull(literal) || !literal.text.trim() ? null : literal.text }),
  ],
]);

const PROFILE_KINDS: FieldKinds = { ...PROFILE_FIELDS, ContactInformation: 'text', CountryCode: 'text' };
const EVENT_KINDS: FieldKinds = { ...EVENT_FIELDS, Scope: 'text' };

export function readProfileFilter(text: string, parameters?: Parameters): Condition {
  return mapComparisons(parseFilter(text, parameters), (comparison): Condition => {
    const { path, kind } = findField(comparison, PROFILE_KINDS, true);
    const ruleOf = DERIVED.get(path);
    return ruleOf ? derivedRules(comparison, path, ruleOf) : rulesOf(comparison, path, kind);
  });
}

export function readEventFilter(text: string): Tree<FieldRule> {
  return readRules(text, EVENT_KINDS, true);
}

/** For lists of other things, such as segments, whose fields the caller names. */
export function readRecordFilter(text: string, kinds: FieldKinds): Tree<FieldRule> {
  return readRules(text, kinds, false);
}

export interface SortKey {
  field: string;
  descending: boolean;
}

export const readProfileOrder = (text: string): SortKey[] => readOrder(text, PROFILE_KINDS, true);
export const readEventOrder = (text: string): SortKey[] => readOrder(text, EVENT_KINDS, true);
export const readRecordOrder = (text: string, kinds: FieldKinds): SortKey[] => readOrder(text, kinds, false);

function readOrder(text: string, kinds: FieldKinds, hasPayload: boolean): SortKey[] {
  return parseOrder(text).map((key) => ({
    field: findField(key, kinds, hasPayload).path,
    descending: key.descending,
  }));
}

function readRules(text: string, kinds: FieldKinds, hasPayload: boolean): Tree<FieldRule> {
  return mapComparisons(parseFilter(text), (comparison) => {
    const { path, kind } = findField(comparison, kinds, hasPayload);
    return rulesOf(comparison, path, kind);
  });
}

function derivedRules(
  { field, operator, values }: Comparison,
  path: string,
  ruleOf: (literal: Literal) => Condition,
): Condition {
  if (operator !== 'eq' && operator !== 'ne')
    throw faultAt(field, `${path} (${placeOf(field)}) takes only eq and ne.`);
  const rules: Condition = group('any', values.map(ruleOf));
  return operator === 'ne' ? not(rules) : rules;
}

function contactRule(literal: Literal): Condition {
  const is = CONTACT_KINDS.find((kind) => kind.toLowerCase() === literal.text.toLowerCase());
  if (is) return { kind: 'contact', is };
  throw faultAt(
    literal,
    `"${literal.text}" (${placeOf(literal)}) is no kind of contact information. There are ${CONTACT_KINDS.join(', ')}.`,
  );
}

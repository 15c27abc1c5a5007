import { isDeepStrictEqual } from 'node:util';
import { validate } from '#core/validate.ts';
import { type Condition, group } from '#shared/audience/condition.ts';
import { LAST_SEEN_CONDITIONS } from '#shared/audience/filter.ts';
import { CONTACT_KINDS } from '#shared/audience/profile.ts';
import { type ProfileFilter, type ProfileFilterRule, profileFilterSchema } from '#shared/audience/segment.ts';
import { CodedError } from '#shared/errors.ts';

/** Only `OneWeek` is documented by the vendor. The others follow its pattern. */
const WITHIN: Record<string, Condition> = {
  Today: LAST_SEEN_CONDITIONS.today,
  OneWeek: LAST_SEEN_CONDITIONS.week,
  OneMonth: LAST_SEEN_CONDITIONS.month,
  ThreeMonths: LAST_SEEN_CONDITIONS.quarter,
  OneYear: LAST_SEEN_CONDITIONS.year,
};

/** Null unless the filter reads back as the very same tree, so that storing it never reshapes a rule. */
export function toProfileFilter(condition: Condition): ProfileFilter | null {
  const partsOf = (node: Condition, kind: 'all' | 'any'): Condition[] =>
    'of' in node && node.kind === kind ? [node.of].flat() : [node];
  const Rules: ProfileFilterRule[] = [];
  for (const facet of partsOf(condition, 'all')) {
    const choices = partsOf(facet, 'any');
    for (const [index, choice] of choices.entries()) {
      const rule = toRule(choice);
      // Insight offers "or" only among the options of one facet.
      if (!rule || choice.kind !== choices[0]?.kind) return null;
      if (Rules.length > 0) Rules.push(index === 0 ? { And: {} } : { Or: {} });
      Rules.push(rule);
    }
  }
  return isDeepStrictEqual(fromProfileFilter({ Rules }), condition) ? { Rules } : null;
}

/** `Or` binds tighter than `And`. */
export function fromProfileFilter(filter: ProfileFilter): Condition {
  const { Rules } = validate(profileFilterSchema, filter);
  const facets: Condition[][] = Rules.length > 0 ? [[]] : [];
  for (const rule of Rules) {
    if ('And' in rule) facets.push([]);
    else if (!('Or' in rule)) facets.at(-1)?.push(fromRule(rule));
  }
  return group(
    'all',
    facets.map((choices) => group('any', choices)),
  );
}

function toRule(condition: Condition): ProfileFilterRule | null {
  const text = (Field: string, Method: string, Value: string) => ({ Text: { Field, Method, Value } });
  if (condition.kind === 'country' && condition.is !== null)
    return text('Country', 'IsExactly', condition.is);
  if (condition.kind === 'contact') return text('ContactInformation', 'IsExactly', condition.is);
  if (condition.kind === 'search') return text('Query', 'Contains', condition.text);
  const period = Object.keys(WITHIN).find((name) => isDeepStrictEqual(WITHIN[name], condition));
  return period ? { Date: { Field: 'LastSeen', Method: 'Within', Values: [period] } } : null;
}

function fromRule(rule: ProfileFilterRule): Condition {
  if ('Text' in rule) {
    const { Field, Method, Value } = rule.Text;
    const contact = CONTACT_KINDS.find((kind) => kind === Value);
    if (Field === 'Country' && Method === 'IsExactly') return { kind: 'country', is: Value };
    if (Field === 'ContactInformation' && Method === 'IsExactly' && contact)
      return { kind: 'contact', is: contact };
    if (Field === 'Query' && Method === 'Contains') return { kind: 'search', text: Value };
  }
  if ('Date' in rule && rule.Date.Field === 'LastSeen' && rule.Date.Method === 'Within') {
    const [, period] = Object.entries(WITHIN).find(([name]) => name === rule.Date.Values.join()) ?? [];
    if (period) return period;
  }
  throw new CodedError('invalid-input', `ProfileFilter has an unknown rule: ${JSON.stringify(rule)}.`);
}

import type { Condition, DefinitionRule, EventRule, EventSelector, ValueTest } from '../condition.ts';
import { countryName } from '../country.ts';
import { sayMinutes, sayPeriod } from './periods.ts';
import { capitalised, sayField, sayList, sayNumber, type Voice } from './voice.ts';

const MAX_VALUES_SAID = 8;

type Rule = Exclude<Condition, { of: unknown }>;

/** A condition in words. Groups within groups stand in brackets, so that "and" and "or" are never in doubt. */
export function sayCondition(voice: Voice, condition: Condition): string {
  return capitalised(sayTree(voice, condition, false, false));
}

function sayTree(voice: Voice, tree: Condition, isNegated: boolean, isNested: boolean): string {
  if (!('of' in tree)) return sayRule(voice, tree, isNegated);
  if (tree.kind === 'not') return sayTree(voice, tree.of, !isNegated, isNested);

  const { kind, of } = tree;
  const [first] = of;
  if (!first) return voice.say((kind === 'all') === isNegated ? 'words.nobody' : 'words.everyone');
  if (of.length === 1) return sayTree(voice, first, isNegated, isNested);
  const countries = countriesIn(tree);
  const bracketed = (text: string): string => (isNested ? `(${text})` : text);
  if (countries && !countries.includes(null)) return bracketed(sayCountries(voice, countries, isNegated));

  const parts = of.map((part) => sayTree(voice, part, false, true));
  if (isNegated) return voice.say(`words.not.${kind}`, { rules: parts.join('; ') });
  return bracketed(sayList(voice, parts, kind));
}

/** The countries of a group that only asks for any of several. */
export function countriesIn(tree: Condition): (string | null)[] | null {
  if (tree.kind !== 'any' || tree.of.length < 2) return null;
  const countries = tree.of.flatMap((part) => (part.kind === 'country' ? [part.is] : []));
  return countries.length === tree.of.length ? countries : null;
}

/** Each rule has a wording of its own for its negation: "is not", "did not do". */
export function sayRule(voice: Voice, rule: Rule, isNegated: boolean): string {
  const say = (key: string, values?: Record<string, unknown>): string =>
    voice.say(`${isNegated ? 'fails' : 'holds'}.${key}`, values);
  switch (rule.kind) {
    case 'field':
      return `${sayField(voice, rule.field)} ${sayTest(voice, rule.test, isNegated)}`;
    case 'search':
      return say('search', { text: rule.text });
    case 'contact':
      return say(`contact.${rule.is}`);
    case 'country':
      return rule.is === null ? say('noCountry') : sayCountries(voice, [rule.is], isNegated);
    case 'list':
      return say('list', { count: rule.entries.length });
    case 'segment':
      return say('segment', { name: voice.segmentName(rule.id) ?? '…' });
    case 'definition':
      return say('definition', { name: rule.name, details: sayUsage(voice, rule) });
    default:
      return sayEventRule(voice, rule, isNegated);
  }
}

/** What a rule adds to a definition, in brackets. */
function sayUsage(
  voice: Voice,
  { parameters, scope, period, timeField, occurrence }: DefinitionRule,
): string {
  const details = Object.entries(parameters).map(([name, value]) => `${name} ${sayValues(voice, [value])}`);
  if (occurrence) details.push(sayTimes(voice, occurrence));
  if (period?.from || period?.to)
    details.push(
      timeField
        ? `${sayField(voice, timeField)} ${sayTest(voice, { op: 'during', period }, false)}`
        : sayPeriod(voice, period),
    );
  if (scope !== undefined) details.push(voice.say('words.inScope', { scope }));
  return details.length > 0 ? ` (${details.join(', ')})` : '';
}

function sayTimes(
  voice: Voice,
  { times, count, includingNone }: NonNullable<DefinitionRule['occurrence']>,
): string {
  if (times !== 'atLeast' && count === 0) return voice.say('words.never');
  return voice.say(`words.times.${times === 'atMost' && !includingNone ? 'atMostButSome' : times}`, {
    count,
  });
}

function sayCountries(voice: Voice, countries: (string | null)[], isNegated: boolean): string {
  const names = countries.map((each) => capitalised(countryName(each ?? '', voice.language)));
  return voice.say(isNegated ? 'fails.country' : 'holds.country', {
    countries: sayList(voice, names, 'any'),
  });
}

function sayTest(voice: Voice, test: ValueTest, isNegated: boolean): string {
  const say = (values?: Record<string, unknown>): string =>
    voice.say(`${isNegated ? 'fails' : 'holds'}.test.${test.op}`, values);
  switch (test.op) {
    case 'is':
      return say({ value: sayValues(voice, test.values) });
    case 'between':
      return say({ min: sayNumber(voice, test.min), max: sayNumber(voice, test.max) });
    case 'during':
      return say({ period: sayPeriod(voice, test.period) });
    case 'empty':
      return say();
    default:
      return say({ value: 'text' in test ? test.text : sayNumber(voice, test.value) });
  }
}

function sayValues(voice: Voice, values: (string | number | boolean)[]): string {
  if (values.length === 0 || values.length > MAX_VALUES_SAID)
    return voice.say('words.manyValues', { count: values.length });
  const said = values.map((value) =>
    typeof value === 'number' ? sayNumber(voice, value) : voice.say('words.quoted', { text: `${value}` }),
  );
  return sayList(voice, said, 'any');
}

function sayEventRule(voice: Voice, rule: EventRule, isNegated: boolean): string {
  const event = sayEvent(voice, rule.event);
  const isBounded = rule.kind === 'occasion' || rule.period?.from || rule.period?.to;
  const period = rule.period && isBounded ? ` ${sayPeriod(voice, rule.period)}` : '';
  const say = (key: string, values?: Record<string, unknown>, fails = isNegated): string =>
    voice.say(`${fails ? 'fails' : 'holds'}.${key}`, { event, period, ...values });

  switch (rule.kind) {
    case 'did': {
      const { times, count } = rule;
      if (times === 'atLeast' && count === 1) return say('did');
      if (times !== 'atLeast' && count === 0) return say('did', {}, !isNegated);
      return say('didTimes', { times: sayTimes(voice, rule) });
    }
    case 'total':
      return voice.say(`words.${rule.measure}`, {
        event,
        period,
        field: sayField(voice, rule.field),
        test: sayTest(voice, rule.test, isNegated),
      });
    case 'occasion':
      return say(rule.which);
    case 'sequence': {
      const max = sayMinutes(voice, rule.maxMinutes);
      const gap = rule.minMinutes
        ? voice.say('words.gapBetween', { min: sayMinutes(voice, rule.minMinutes), max })
        : voice.say('words.gapWithin', { max });
      return say(rule.fromFirst ? 'sequenceFromFirst' : 'sequence', {
        next: sayEvent(voice, rule.next),
        gap,
        period: period && `,${period}`,
      });
    }
  }
}

function sayEvent(voice: Voice, { type, where }: EventSelector): string {
  const event = type === undefined ? voice.say('words.anyEvent') : voice.say('words.quoted', { text: type });
  return where ? voice.say('words.where', { event, rules: sayTree(voice, where, false, false) }) : event;
}

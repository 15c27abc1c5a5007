import { t } from 'i18next';
import type {
  Condition,
  EventRule,
  EventSelector,
  FieldRule,
  Tree,
  ValueTest,
} from '#shared/audience/condition.ts';
import { payloadKeys } from '#shared/audience/field.ts';
import type { Moment, Period } from '#shared/audience/period.ts';
import type { Segment } from '#shared/audience/segment.ts';
import { formatDate, formatDateTime, formatNumber } from '#shell/i18n/format.ts';
import { translateKey } from '#shell/i18n/i18n.ts';
import { capitalised, countryLabel, IN_UTC, listed } from '../wording.ts';

/** A condition in words. Groups within groups stand in brackets, so that "and" and "or" are never in doubt. */
export function describeCondition(root: Condition, segments: Pick<Segment, 'SegmentId' | 'Name'>[]): string {
  return capitalised(
    describeTree(root, (rule) => {
      switch (rule.kind) {
        case 'field':
          return describeField(rule);
        case 'search':
          return t('audience:suggestion.matching', { text: rule.text });
        case 'contact':
          return t(`audience:suggestion.contact.${rule.is}`);
        case 'country':
          return rule.is === null
            ? t('rules:words.noCountry')
            : t('audience:suggestion.from', { countries: countryLabel(rule.is) });
        case 'list':
          return t('rules:words.list', { count: rule.entries.length });
        case 'segment':
          return t('audience:suggestion.within', {
            name: segments.find(({ SegmentId }) => SegmentId === rule.id)?.Name ?? '…',
          });
        default:
          return describeEventRule(rule);
      }
    }),
  );
}

export function fieldLabel(path: string): string {
  return payloadKeys(path)?.join('.') ?? translateKey(`rules:fields.${path.replace('Info.', '')}`);
}

function describeTree<Leaf extends { kind: string }>(
  tree: Tree<Leaf>,
  describeLeaf: (leaf: Leaf) => string,
  isNested = false,
): string {
  if (!('of' in tree)) return describeLeaf(tree);
  const describe = (part: Tree<Leaf>): string => describeTree(part, describeLeaf, true);
  if (tree.kind === 'not') return t('rules:words.not', { rule: describe(tree.of as Tree<Leaf>) });
  const kind = tree.kind === 'all' ? 'all' : 'any';
  const parts = (tree.of as Tree<Leaf>[]).map(describe);
  if (parts.length === 0) return t(`rules:words.empty.${kind}`);
  return isNested && parts.length > 1 ? `(${listed(parts, kind)})` : listed(parts, kind);
}

function describeField({ field, test }: FieldRule): string {
  return `${fieldLabel(field)} ${describeTest(test)}`;
}

function describeTest(test: ValueTest): string {
  switch (test.op) {
    case 'is':
      return t('rules:words.test.is', {
        value: listed(
          test.values.map((each) => (typeof each === 'number' ? formatNumber(each) : `${each}`)),
          'any',
        ),
      });
    case 'between':
      return t('rules:words.test.between', { min: formatNumber(test.min), max: formatNumber(test.max) });
    case 'during':
      return t('rules:words.test.during', { period: describePeriod(test.period) });
    case 'empty':
      return t('rules:words.test.empty');
    default:
      return t(`rules:words.test.${test.op}`, {
        value: 'text' in test ? test.text : formatNumber(test.value),
      });
  }
}

function describeEventRule(rule: EventRule): string {
  const event = describeEvent(rule.event);
  const period = rule.period ? ` ${describePeriod(rule.period)}` : '';
  switch (rule.kind) {
    case 'did': {
      const { times, count, includingNone } = rule;
      if (count === 0 && times !== 'atLeast') return t('rules:words.didNot', { event, period });
      const none = times === 'atMost' && includingNone ? t('rules:words.orNever') : '';
      return t(`rules:words.${times}`, { event, count, period }) + none;
    }
    case 'total':
      return t(`rules:words.${rule.measure}`, {
        event,
        field: fieldLabel(rule.field),
        period,
        test: describeTest(rule.test),
      });
    case 'occasion':
      return t(`rules:words.${rule.which}`, { event, period });
    case 'sequence': {
      const max = describeMinutes(rule.maxMinutes);
      const gap = rule.minMinutes
        ? t('rules:words.gapBetween', { min: describeMinutes(rule.minMinutes), max })
        : t('rules:words.gapWithin', { max });
      return t(rule.fromFirst ? 'rules:words.sequenceFromFirst' : 'rules:words.sequence', {
        event,
        next: describeEvent(rule.next),
        gap,
        period,
      });
    }
  }
}

function describeEvent({ type, where }: EventSelector): string {
  const event = type === undefined ? t('rules:words.anyEvent') : t('rules:words.event', { type });
  return where ? t('rules:words.where', { event, rules: describeTree(where, describeField) }) : event;
}

function describePeriod({ from, to }: Period): string {
  if (from && 'daysAgo' in from && to && 'daysAgo' in to && to.daysAgo === 0) {
    return from.daysAgo === 0 ? t('rules:words.today') : t('rules:words.lastDays', { count: from.daysAgo });
  }
  if (from && to) return t('rules:words.fromTo', { from: describeMoment(from), to: describeMoment(to) });
  if (from) return t('rules:words.since', { from: describeMoment(from) });
  return to ? t('rules:words.until', { to: describeMoment(to) }) : t('rules:words.ever');
}

function describeMoment(moment: Moment): string {
  if ('day' in moment) return formatDate(moment.day, IN_UTC);
  if ('instant' in moment) return formatDateTime(moment.instant, IN_UTC);
  return moment.daysAgo === 0 ? t('rules:words.today') : t('rules:words.daysAgo', { count: moment.daysAgo });
}

function describeMinutes(minutes: number): string {
  const [unit, length] = (
    [
      ['day', 1440],
      ['hour', 60],
    ] as const
  ).find(([, each]) => minutes % each === 0) ?? ['minute', 1];
  return formatNumber(minutes / length, { style: 'unit', unit, unitDisplay: 'long' });
}

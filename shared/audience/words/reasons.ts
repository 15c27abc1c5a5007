import { type EventRule, not, type ProfileRule } from '../condition.ts';
import { periodOfUsage } from '../definition.ts';
import type { Evidence, EvidenceEvent, Explanation } from '../explanation.ts';
import { PROFILE_FIELDS } from '../field.ts';
import { sayBounds } from './periods.ts';
import { countriesIn, sayCondition, sayRule } from './sentence.ts';
import { capitalised, sayField, sayInstant, sayNumber, type Voice } from './voice.ts';

const MAX_EVENT_DETAIL = 120;

/** A line of an explanation as people read it: a statement, whether it is true, and what it rests on. */
export interface Reason {
  statement: string;
  holds: boolean;
  facts: string[];
  events: { time: string; what: string }[];
  parts: Reason[];
}

/** A `not` is folded into the wording of what it negates. */
export function reasonFor(voice: Voice, node: Explanation, now: Date, isNegated = false): Reason {
  const line = (statement: string, rest: Partial<Reason>): Reason => ({
    statement: capitalised(statement),
    holds: node.holds !== isNegated,
    facts: [],
    events: [],
    parts: [],
    ...rest,
  });
  switch (node.kind) {
    case 'not':
      return reasonFor(voice, node.of, now, !isNegated);
    case 'all':
    case 'any': {
      const [first, second] = node.of;
      if (first && !second) return reasonFor(voice, first, now, isNegated);
      if (!first) return line(voice.say(node.holds === isNegated ? 'words.nobody' : 'words.everyone'), {});
      const rules = node.of.flatMap((part) => (part.kind === 'rule' ? [part.rule] : []));
      const group = { kind: node.kind, of: rules };
      // Several countries are one row in the builder, and so one line here.
      if (rules.length === node.of.length && countriesIn(group))
        return line(sayCondition(voice, isNegated ? not(group) : group), {
          facts: reasonFor(voice, first, now).facts,
        });
      const mode = isNegated ? { all: 'notAll', any: 'none' }[node.kind] : node.kind;
      return line(voice.say(`modes.${mode}`), { parts: node.of.map((part) => reasonFor(voice, part, now)) });
    }
    case 'segment':
      return line(voice.say(isNegated ? 'fails.segment' : 'holds.segment', { name: node.name }), {
        parts: [reasonFor(voice, node.of, now)],
      });
    case 'definition': {
      const { rule, evidence, of } = node;
      const statement = sayRule(voice, rule, isNegated);
      if (of) return line(statement, { parts: [reasonFor(voice, of, now)] });
      const count = evidence.rowCount ?? 0;
      const rows = voice.say(count === 0 ? 'facts.noRows' : 'facts.rows', { count });
      const bounds = sayBounds(voice, periodOfUsage(rule, now), now);
      return line(statement, { facts: bounds ? [rows, bounds] : [rows] });
    }
    case 'rule': {
      const { rule, evidence } = node;
      const period =
        rule.kind === 'field' ? 'period' in rule.test && rule.test.period : 'period' in rule && rule.period;
      const facts = 'event' in rule ? eventFacts(voice, rule, evidence) : [valueFact(voice, rule, evidence)];
      return line(sayRule(voice, rule, isNegated), {
        facts: [...facts, period && sayBounds(voice, period, now)].flatMap((fact) => fact || []),
        events: (evidence.events ?? []).map((event) => sayEvent(voice, event)),
      });
    }
  }
}

function valueFact(voice: Voice, rule: ProfileRule, { values = [] }: Evidence): string {
  if (values.length === 0) return voice.say('facts.noValue');
  const isTime = rule.kind === 'field' && Reflect.get(PROFILE_FIELDS, rule.field) === 'date';
  const said = values.map((value) => {
    if (isTime) return `${sayInstant(voice, value)} UTC`;
    return typeof value === 'number' ? sayNumber(voice, value) : voice.say('words.quoted', { text: value });
  });
  return voice.say('facts.values', { values: said.join(', ') });
}

function eventFacts(voice: Voice, rule: EventRule, evidence: Evidence): string[] {
  const { eventCount: count = 0, outsideCount, latestOutside, nextCount, total, events = [] } = evidence;
  const facts = [count === 0 ? voice.say('facts.noEvents') : voice.say('facts.events', { count })];
  if (rule.kind === 'total' && count > 0) {
    const field = sayField(voice, rule.field);
    facts.push(
      typeof total === 'number'
        ? voice.say(`facts.${rule.measure}`, { field, total: sayNumber(voice, total) })
        : voice.say('facts.noNumber', { field }),
    );
  }
  if (rule.kind === 'sequence' && count > 0) facts.push(voice.say('facts.next', { count: nextCount }));
  if (rule.kind === 'occasion' && events[0])
    facts.push(voice.say(`facts.${rule.which}`, { time: sayInstant(voice, events[0].EventTime) }));
  if (latestOutside) {
    const time = sayInstant(voice, latestOutside.EventTime);
    facts.push(voice.say('facts.outside', { count: outsideCount, time }));
  }
  return facts;
}

function sayEvent(voice: Voice, event: EvidenceEvent): Reason['events'][number] {
  const payload = Object.entries(event.Payload ?? {}).map(
    ([key, value]) => `${key} ${typeof value === 'string' ? value : JSON.stringify(value)}`,
  );
  const what = [event.EventType, event.Value ?? event.PageTitle ?? event.PageUri, ...payload]
    .filter(Boolean)
    .join(' · ');
  return {
    time: sayInstant(voice, event.EventTime),
    what: what.length > MAX_EVENT_DETAIL ? `${what.slice(0, MAX_EVENT_DETAIL).toWellFormed()}…` : what,
  };
}

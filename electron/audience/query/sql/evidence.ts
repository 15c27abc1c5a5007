import type { Statement } from '#core/database/database.ts';
import type { EventRule, EventSelector, ProfileRule } from '#shared/audience/condition.ts';
import type { Evidence, EvidenceEvent } from '#shared/audience/explanation.ts';
import { boundsOf, type Vantage } from '#shared/audience/period.ts';
import { INFO_KEYS } from '#shared/audience/profile.ts';
import { isoTime } from '#shared/audience/time.ts';
import { compileEvents, compileSequences, compileTotal, type EventScope } from './event-rules.ts';
import { profileField } from './fields.ts';
import { q, type Sql } from './fragment.ts';
import { within } from './value-tests.ts';

const MAX_EVENTS = 5;
const MAX_VALUES = 20;

type Prepare = <Row>(query: Sql) => Statement<Row>;

/** Reads what a rule looks at for one person, with the same SQL that evaluates the rule. */
export function readEvidence(
  prepare: Prepare,
  rule: ProfileRule | EventRule,
  profileId: number,
  vantage: Vantage,
): Evidence {
  if ('event' in rule) return readEventEvidence(prepare, rule, { ...vantage, profileIds: [profileId] });
  const values = fieldsReadBy(rule).flatMap((path) => {
    const { value, rows, isTime } = profileField(path);
    const from = rows ? q`profiles AS p, ${rows.from} WHERE ${rows.where} AND` : q`profiles AS p WHERE`;
    return prepare<string | number>(
      q`SELECT ${value} FROM ${from} p.id = ${profileId} AND ${value} <> '' LIMIT ${MAX_VALUES}`,
    )
      .pluck()
      .all()
      .map((each) => (isTime ? isoTime(Number(each)) : each));
  });
  // The inferred country only stands in for a missing one.
  return { values: rule.kind === 'country' ? values.slice(0, 1) : values };
}

function fieldsReadBy(rule: ProfileRule): string[] {
  switch (rule.kind) {
    case 'field':
      return [rule.field];
    case 'country':
      return ['Info.Country', 'Info.InferredCountry'];
    case 'contact':
      if (rule.is === 'Callable') return ['Info.Phone', 'Info.Mobile'];
      return [rule.is === 'Mailable' ? 'Info.Email' : 'Name'];
    case 'list':
      return ['Info.Email', 'DeviceIds'];
    case 'search':
      return ['Name', ...INFO_KEYS.map((key) => `Info.${key}`)];
  }
}

interface EventRow extends Omit<EvidenceEvent, 'EventTime' | 'Payload'> {
  EventTime: number;
  Payload: string | null;
}

function readEventEvidence(prepare: Prepare, rule: EventRule, scope: EventScope): Evidence {
  const aggregate = (value: Sql, events: Sql): number | null =>
    prepare<number | null>(q`SELECT ${value} FROM ${events}`).pluck().get() ?? null;
  const count = (events: Sql): number => aggregate(q`count(*)`, events) ?? 0;
  const list = (events: Sql, top: number, order = q`DESC`): EvidenceEvent[] =>
    prepare<EventRow>(
      q`SELECT (SELECT name FROM event_types WHERE id = e.type_id) AS EventType, e.time AS EventTime, e.value AS Value,
          e.page_uri AS PageUri, e.page_title AS PageTitle, e.payload AS Payload
        FROM ${events} ORDER BY e.time ${order}, e.id ${order} LIMIT ${top}`,
    )
      .all()
      .map((row) => ({
        ...row,
        EventTime: isoTime(row.EventTime),
        Payload: row.Payload && JSON.parse(row.Payload),
      }));

  const ever = compileEvents(rule.event, undefined, scope);
  if (rule.kind === 'occasion')
    return { eventCount: count(ever), events: list(ever, 1, rule.which === 'first' ? q`ASC` : q`DESC`) };

  const chosen = compileEvents(rule.event, rule.period, scope);
  const outside = q`${ever} AND NOT (${within(q`e.time`, boundsOf(rule.period ?? {}, scope.now))})`;
  const evidence: Evidence = {
    eventCount: count(chosen),
    outsideCount: count(outside),
    events: list(chosen, MAX_EVENTS),
    latestOutside: list(outside, 1)[0],
  };
  if (rule.kind === 'did') return evidence;
  if (rule.kind === 'total') return { ...evidence, total: aggregate(compileTotal(rule), chosen) };

  const nextCount = count(compileEvents(rule.next, rule.period, scope));
  const pair = prepare<{ time: number; next_time: number }>(
    q`${compileSequences(rule, scope)} ORDER BY time DESC LIMIT 1`,
  ).get();
  if (!pair) return { ...evidence, nextCount };
  const at = (event: EventSelector, time: number): EvidenceEvent[] =>
    list(q`${compileEvents(event, undefined, scope)} AND e.time = ${time}`, 1);
  return { ...evidence, nextCount, events: [...at(rule.event, pair.time), ...at(rule.next, pair.next_time)] };
}

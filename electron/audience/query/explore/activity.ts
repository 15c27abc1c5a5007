import { type Condition, EVERYONE } from '#shared/audience/condition.ts';
import { conditionOf, type Filter } from '#shared/audience/filter.ts';
import { periodOf } from '#shared/audience/range.ts';
import type { Activity } from '#shared/audience/summary.ts';
import { compileEvents } from '../sql/event-rules.ts';
import { allOf, q, type Sql } from '../sql/fragment.ts';
import { among } from '../sql/value-tests.ts';
import type { SqlEngine } from '../sql-engine.ts';
import { binOf, calendarBins, NO_BINS } from './bins.ts';
import type { Recall } from './memory.ts';

/** A person's periods are noted as the bits of one number, which JavaScript must be able to hold. */
const MAX_PERIODS = 53;
const MAX_EVENT_TYPES = 50;

/** Counts people, not events, and each chart without its own choice: a bar is what clicking it gives. */
export function countActivity(
  engine: SqlEngine,
  recall: Recall,
  filter: Filter,
  within: Condition,
): Activity {
  const people = conditionOf({ ...filter, eventTypes: [], active: null }, within);
  const { eventTypes, active } = filter;
  return {
    id: 'activity',
    periods: recall(['periods', people, eventTypes], () => countPeriods(engine, recall, people, eventTypes)),
    eventTypes: withChosen(
      recall(['event types', people, active], () => countTypes(engine, people, active)),
      eventTypes,
    ),
  };
}

function countPeriods(
  engine: SqlEngine,
  recall: Recall,
  people: Condition,
  types: string[],
): Activity['periods'] {
  const events = compileEvents({}, undefined, engine.vantage);
  const { ranges, edges } = recall(['event span'], () => {
    const [first, last] =
      engine.prepare<number[]>(q`SELECT min(e.time), max(e.time) FROM ${events}`).raw().get() ?? [];
    return typeof first === 'number' && last !== undefined ? calendarBins(first, last, MAX_PERIODS) : NO_BINS;
  });
  if (ranges.length === 0) return [];

  const ofType = among(q`name`, types).map(
    (named) => q`e.type_id IN (SELECT id FROM event_types WHERE ${named})`,
  );
  // Events are indexed by person, so this needs no sorting, as counting people per period would.
  const patterns = engine
    .prepare<number>(
      q`SELECT sum(DISTINCT 1 << ${binOf(q`e.time`, edges)}) FROM ${events}
        AND ${allOf([...ofType, isBy(engine, people)])} GROUP BY e.profile_id`,
    )
    .pluck()
    .all();
  return ranges.map((range, index) => {
    const bit = 2 ** index;
    let count = 0;
    for (const pattern of patterns) count += Math.floor(pattern / bit) % 2;
    return { range, count };
  });
}

function countTypes(engine: SqlEngine, people: Condition, active: Filter['active']): Activity['eventTypes'] {
  const events = compileEvents({}, active ? periodOf(active) : undefined, engine.vantage);
  return engine
    .prepare<Activity['eventTypes'][number]>(
      q`SELECT name AS value, count FROM event_types JOIN (
          SELECT e.type_id, count(DISTINCT e.profile_id) AS count FROM ${events} AND ${isBy(engine, people)} GROUP BY 1
        ) ON id = type_id ORDER BY count DESC, name`,
    )
    .all();
}

function withChosen(counted: Activity['eventTypes'], chosen: string[]): Activity['eventTypes'] {
  const listed = counted.filter(({ value }, index) => index < MAX_EVENT_TYPES || chosen.includes(value));
  const unused = chosen.filter((type) => !counted.some(({ value }) => value === type));
  return [...listed, ...unused.map((value) => ({ value, count: 0 }))];
}

function isBy(engine: SqlEngine, people: Condition): Sql {
  const isEveryone = JSON.stringify(people) === JSON.stringify(EVERYONE);
  return isEveryone ? q`TRUE` : q`e.profile_id IN (SELECT p.id FROM ${engine.matches(people)})`;
}

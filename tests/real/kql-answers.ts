import { boundsOf } from '#shared/audience/period.ts';
import { KqlEngine } from '../../electron/audience/kql/engine.ts';
import { realJson, realPath } from '../support/real-data.ts';

export const { datasets } = realJson('audience/answers.json');

/** The arguments of `events import`. */
export const IMPORTS = {
  chinook: [realPath('audience/chinook/invoices.csv'), '--map', 'total=Payload.amount', '--type', 'order'],
  cdnow: [
    realPath('audience/cdnow/CDNOW_master.txt'),
    '--map',
    'dollar_value=Payload.amount',
    '--type',
    'order',
  ],
};

const TIMES = { Equal: 'exactly', GreaterThanOrEqual: 'atLeast', LessThanOrEqual: 'atMost' };

const momentOf = (date) =>
  typeof date === 'string' ? { day: date } : date && { daysAgo: date.SlidingValue };

/** The ids of the profiles that a question's KQL and segment filters choose. */
export function profilesFor(db, { kql, segment = {}, now = '2026-01-01' }, profileIds) {
  const { TimeFilter: time = {}, OccurrenceFilter: occurrence } = segment;
  const vantage = { now: new Date(now), eventsBefore: null };
  const bounds = boundsOf({ from: momentOf(time.StartDate), to: momentOf(time.EndDate) }, vantage.now);
  const occurrences = occurrence && { times: TIMES[occurrence.OccurrenceType], count: occurrence.Occurrence };
  const engine = new KqlEngine(db, vantage, () => {});
  const { text, values } = engine.members(
    { query: kql, scope: 'default', bounds },
    { occurrences, profileIds },
  );
  return db.prepare(text).pluck().all(values);
}

import { expect } from 'vitest';
import { connect } from '#core/database/database.ts';
import { trackEvents } from '../../electron/audience/events/fold-event.ts';
import { KqlEngine } from '../../electron/audience/kql/engine.ts';
import { noFields } from '../../electron/audience/profiles/fields.ts';
import { openTestCore } from '../support/core.ts';
import { askMicrosoft } from './oracle.ts';

const NOW = new Date('2026-03-18T15:30:00Z');
export const TODAY = { now: NOW, eventsBefore: null };
export const ALL = { skip: 0, top: 10_000 };

export const engineOn = (db, { vantage = TODAY, checkpoint = () => {}, timeMs } = {}) =>
  new KqlEngine(db, vantage, checkpoint, timeMs);

/** Every query that a test runs is also put to Microsoft's analyser, which must give the same columns. */
export function runOn(db, query, request = {}, options = {}) {
  const result = engineOn(db, options).rows({ query, ...request }, ALL);
  expect(askMicrosoft(query, request.parameters), query).toEqual({ errors: [], columns: result.columns });
  return result;
}

/** Enough for queries that bring their own data. */
export const bare = connect(':memory:');

export const rowsOf = (query, parameters) => runOn(bare, query, { parameters }).items;
export const tuplesOf = (query, parameters) => rowsOf(query, parameters).map(Object.values);
export const valueOfExpression = (expression, parameters) =>
  tuplesOf(`print ${expression}`, parameters)[0][0];

export function failureOf(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error('It was not refused.');
}

/** The message, and the piece of the query that it points at. */
export function refusalOf(query, parameters) {
  const { code, message, details } = failureOf(() => engineOn(bare).rows({ query, parameters }, ALL));
  return { code, message, at: query.slice(details?.position, details?.position + details?.length) };
}

/** A workspace with events such as `{ device: 'a', type: 'order', at: '2026-03-01', email }`. */
export async function withEvents(events) {
  const core = await openTestCore();
  const db = core.workspace.audience;
  const sightings = events.map(({ at = '2026-03-01', type = 'order', email, ...event }) => ({
    ...event,
    type,
    time: Date.parse(at),
    person: email && { fields: { ...noFields(), info: { Email: email } }, devices: [], partialName: null },
  }));
  db.transaction(() => trackEvents(db, { now: NOW, caller: { name: 'tester' } }, sightings))();
  return { core, db };
}

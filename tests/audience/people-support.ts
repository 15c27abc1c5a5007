// People and events handed straight to an import or to tracking, with no file in between.
import { trackEvents } from '../../electron/audience/events/fold-event.ts';
import { ImportRun } from '../../electron/audience/import/write/import-run.ts';
import { noFields } from '../../electron/audience/profiles/fields.ts';
import { NOW } from '../support/core.ts';
import { openAudience } from './support.ts';

const START = Date.parse('2025-01-01T00:00:00Z');
export const minute = (number) => START + number * 60_000;
export const isoMinute = (number) => new Date(minute(number)).toISOString();

function person({ email, devices = [], info = {}, profileId, scope, ...fields }) {
  return {
    fields: { ...noFields(), ...fields, info: { ...info, ...(email && { Email: email }) } },
    devices,
    partialName: null,
    profileId,
    scope,
  };
}

/** `at` is in minutes, and `user` what the event says about the person. */
export function event(device, at, { user, ...more } = {}) {
  return { type: 'order', device, time: minute(at), person: user && person(user), ...more };
}

const DATA_TABLES = [
  'scopes',
  'profiles',
  'merged_profiles',
  'devices',
  'event_types',
  'events',
  'payload_fields',
  'undo_profiles',
  'undo_events',
];

export async function openPeople() {
  const audience = await openAudience();
  const { db, call } = audience;
  let minutesPassed = 0;
  // The clock moves on, so that an update time that is not put back shows.
  const author = () => ({
    caller: { name: 'tester' },
    now: new Date(Date.parse(NOW) + ++minutesPassed * 60_000),
  });

  const importRows = db.transaction((kind, files, scope) => {
    const run = new ImportRun(db, author(), { kind, scope });
    for (const [index, rows] of files.entries()) {
      run.beginFile(`${kind}-${index + 1}.csv`);
      for (const [at, row] of rows.entries()) run[kind === 'events' ? 'addEvent' : 'addProfile'](at + 2, row);
    }
    return run.finish();
  });
  const find = (key, scope) => call('profiles.find', { key, scope });

  return {
    ...audience,
    find,
    importPeople: (rows, scope) => importRows('profiles', [rows.map(person)], scope),
    importEvents: (...files) => importRows('events', files),
    track: db.transaction((...events) => trackEvents(db, author(), events)),
    eventsOf: (key) => call('events.timeline', { ProfileId: find(key).ProfileId }).items,
    edit: (key, changes) =>
      call('profiles.edit', {
        ProfileId: find(key).ProfileId,
        changes: Object.entries(changes).map(([field, value]) => ({ field, value })),
      }),
    undo: (importId, discardEdits) => call('imports.undo', { importId, discardEdits }),
    dump: () =>
      Object.fromEntries(
        DATA_TABLES.map((table) => [
          table,
          db
            .prepare(`SELECT * FROM ${table}`)
            .all()
            .map((row) => JSON.stringify(row))
            .sort(),
        ]),
      ),
  };
}

export function failureOf(step) {
  try {
    step();
  } catch (error) {
    return error;
  }
  return null;
}

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { event, failureOf, minute, openPeople } from './people-support.ts';

const { constantFrom: oneOf, record } = fc;
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const defined = (values) => JSON.parse(JSON.stringify(values));

const device = oneOf('d1', 'd2', 'd3', 'd4', 'd5', 'd6');
const email = oneOf('a@example.com', 'B@example.com', 'b@example.com', 'c@example.com');
const payload = maybe(oneOf({ tier: 'Gold' }, { tier: 2 }, { shop: { score: 1 } }));
const scope = oneOf(undefined, undefined, undefined, 'outlet');
const somebody = record({
  email: maybe(email),
  devices: fc.uniqueArray(device, { maxLength: 2 }),
  name: maybe(oneOf('Ana', 'Bo')),
  profileId: oneOf(undefined, undefined, undefined, 'a0000000-0000-4000-8000-000000000001'),
  visits: maybe(fc.nat(3)),
  lastSeen: maybe(fc.nat(60).map(minute)),
  payload,
}).map(defined);
const anEvent = record({
  device,
  at: fc.nat(60),
  type: oneOf('order', 'view'),
  user: maybe(somebody),
  payload,
  scope,
}).map(({ device, at, ...more }) => event(device, at, more));
const rowsOf = (row) => fc.array(row, { minLength: 1, maxLength: 5 });

const anImport = fc.oneof(
  record({ do: oneOf('importPeople'), rows: rowsOf(somebody), scope }),
  record({ do: oneOf('importEvents'), rows: rowsOf(anEvent) }),
);
const anEdit = record({
  do: oneOf('edit'),
  nth: fc.nat(9),
  change: fc.oneof(
    record({ field: oneOf('Name', 'Payload.note'), value: oneOf('x', null) }),
    record({ field: oneOf('Info.Email'), value: email }),
  ),
});
const anyStep = fc.oneof(anImport, anImport, anEdit, record({ do: oneOf('track'), rows: rowsOf(anEvent) }));

/** Runs the check for many generated histories on one workspace, which is put back after each. */
async function forAll(arbitraries, check) {
  const people = await openPeople();
  const { db, call } = people;
  function perform(step) {
    if (step.do === 'track') return people.track(...step.rows);
    if (step.do !== 'edit')
      return step.do === 'importPeople'
        ? people.importPeople(step.rows, step.scope)
        : people.importEvents(step.rows);
    const guids = step.among ?? db.prepare('SELECT guid FROM profiles ORDER BY id').pluck().all();
    const edit = () =>
      call('profiles.edit', { ProfileId: guids[step.nth % guids.length] ?? '', changes: [step.change] });
    expect([undefined, 'conflict', 'not-found']).toContain(failureOf(edit)?.code);
  }
  fc.assert(
    fc.property(...arbitraries, (...values) => {
      db.exec('BEGIN');
      try {
        check({ ...people, perform }, ...values);
        expect(db.pragma('foreign_key_check')).toEqual([]);
      } finally {
        db.exec('ROLLBACK');
      }
    }),
    { numRuns: 100 },
  );
}

const steps = (maxLength) => fc.array(anyStep, { maxLength });

test('undoing imports from the latest back gives each earlier state exactly', async () => {
  await forAll(
    [steps(3), fc.array(anImport, { minLength: 1, maxLength: 4 })],
    ({ perform, dump, undo }, earlier, imports) => {
      earlier.forEach(perform);
      const done = imports.map((step) => ({ before: dump(), importId: perform(step).importId }));
      for (const { before, importId } of done.reverse()) {
        undo(importId);
        expect(dump()).toEqual(before);
      }
    },
  );
});

/** Everyone with their events, without the ids and update times that differ from run to run. */
function contents({ call }) {
  return call('profiles.query')
    .items.map(({ ProfileId, UpdateTime, ...profile }) => {
      const events = call('events.timeline', { ProfileId }).items.map(({ EventId, ...each }) => each);
      return JSON.stringify([profile, events]);
    })
    .sort();
}

test('under later changes, undo leaves what they alone would have, or names one and changes nothing', async () => {
  const outcomes = new Set();
  const laterSteps = fc.array(fc.oneof(anyStep, anEdit), { minLength: 1, maxLength: 3 });
  await forAll([anImport, anImport, laterSteps], (people, first, target, later) => {
    const { db, perform, dump, undo } = people;
    perform(first);
    // Edits go to those who were there before, so that they mean the same with and without the import.
    const among = db.prepare('SELECT guid FROM profiles ORDER BY id').pluck().all();
    db.exec('SAVEPOINT without_it');

    const { importId } = perform(target);
    const happened = later.flatMap((step) => {
      const before = JSON.stringify(dump());
      const tally = perform({ ...step, among });
      return step.do === 'edit' && JSON.stringify(dump()) === before ? [] : [{ ...step, among, tally }];
    });
    const before = dump();
    const refusal = failureOf(() => undo(importId));

    if (refusal) {
      expect(dump()).toEqual(before);
      for (const { kind, importId: blockerId } of refusal.details.blockers) {
        outcomes.add(kind);
        const isIt = (step) =>
          kind === 'import'
            ? step.tally?.importId === blockerId
            : step.do === (kind === 'tracking' ? 'track' : 'edit');
        expect(happened.some(isIt)).toBe(true);
      }
    } else {
      if (happened.length > 0) outcomes.add('undone');
      const undone = contents(people);
      db.exec('ROLLBACK TO without_it');
      happened.forEach(perform);
      expect(undone).toEqual(contents(people));
    }
  });
  expect([...outcomes]).toEqual(expect.arrayContaining(['import', 'edit', 'tracking', 'undone']));
});

test('importing the same events again changes no profile and adds no event', async () => {
  await forAll([steps(3), rowsOf(anEvent)], ({ perform, importEvents, dump }, earlier, rows) => {
    earlier.forEach(perform);
    importEvents(rows);
    const before = dump();
    expect(importEvents(rows)).toMatchObject({ created: 0, alreadyThere: rows.length });
    expect(dump()).toEqual(before);
  });
});

import { expect, test } from 'vitest';
import { dumpDatabase } from '../../support/core.ts';
import { LARGE_ORDERS, ORDERS, openCustomers, using } from './support.ts';

const profiles = (Query, Parameters) => ({ Type: 'Profiles', Query, Parameters });

test.each([
  [{ Name: 'two words' }, 'only the letters'],
  [{ Name: '..' }, 'only dots'],
  [{ Name: 'EpiAverageSpent' }, 'already called'],
  [{ Category: 'a\\b' }, 'backslash'],
  [{ Category: 'x'.repeat(51) }, '50'],
  [{ Query: ' ' }, 'blank'],
  [{ Parameters: { top10: 'int' } }, 'only the letters'],
  [{ Parameters: { top: 'float' } }, 'timespan'],
  [{ Query: 'Events\n| take {{top}}' }, "Line 2, column 8: There is no parameter 'top'"],
  [{ Query: 'Events | where EventType == "{{kind}}"', Parameters: { kind: 'string' } }, 'without quotes'],
  [{ Query: 'Events | make-series count() on EventTime step 1d' }, 'make-series'],
  [profiles('Name eq {{name}}'), '"name" (at character 9) is not among the Parameters'],
  [profiles('LastSeen ge {{n}}', { n: 'int' }), 'is of type int, which does not fit'],
  [profiles('name eq Bo'), 'write Name'],
])('saving %j is refused', async (fault, message) => {
  const { save } = await openCustomers();
  expect(() => save({ ...ORDERS, ...fault })).toThrow(message);
});

async function withSegments() {
  const customers = await openCustomers();
  const { call, save } = customers;
  const { Id } = save(LARGE_ORDERS);
  const Condition = using(
    'large_orders',
    { kind: 'order', least: 5 },
    { occurrence: { times: 'atLeast', count: 2 } },
  );
  const direct = call('segments.create', { Name: 'Returning', Condition });
  call('segments.create', {
    Name: 'Others',
    Condition: { kind: 'not', of: { kind: 'segment', id: direct.SegmentId } },
  });
  return { ...customers, direct, draft: { ...LARGE_ORDERS, Id } };
}

test('replacing a definition changes its segments at once, as the rehearsal foretold', async () => {
  const { call, save, who, direct, draft } = await withSegments();
  const changed = {
    ...draft,
    Query: 'Events | where todouble(Payload.amount) > {{least}}',
    Parameters: { least: 'int' },
  };
  const members = { kind: 'segment', id: direct.SegmentId };

  expect(call('definitions.rehearse', changed).items).toMatchObject([
    { Name: 'Returning', count: 1 },
    { Name: 'Others', count: 3 },
  ]);
  expect(who(members)).toEqual(['Ada', 'Cy']);
  expect(save(changed)).toMatchObject({ Id: draft.Id, Version: 2 });
  expect(who(members)).toEqual(['Ada']);
  expect(call('segments.list', { definition: 'LARGE_orders' }).items).toMatchObject([{ Name: 'Returning' }]);
});

test.each([
  [
    { Parameters: { ...LARGE_ORDERS.Parameters, most: 'int' } },
    /"Returning" could no longer.*"most" \(int\) needs/,
  ],
  [{ Query: 'Events', Parameters: { kind: 'datetime' } }, /"Returning" could no longer.*of type datetime/],
  [{ Query: 'Events | summarize count() by DeviceId' }, /"Returning" could no longer.*Occurrences/],
  [{ Query: 'Events | project EventType' }, /"Returning" could no longer.*DeviceId/],
  [{ Name: 'another' }, /cannot be renamed while segments use it: "Returning"/],
  [profiles('Visits ge 1', {}), /cannot be given another type/],
  [{ Version: 7 }, /changed or removed this definition/],
])('the change %j is refused, and nothing is written', async (change, message) => {
  const { db, call, draft } = await withSegments();
  const before = dumpDatabase(db);

  for (const channel of ['definitions.rehearse', 'definitions.save'])
    expect(() => call(channel, { ...draft, ...change })).toThrow(message);
  expect(dumpDatabase(db)).toEqual(before);
});

test('a definition can be removed only when no segment uses it, archived or not', async () => {
  const { call, direct } = await withSegments();
  const remove = () => call('definitions.remove', { Id: 'large_orders' });
  const { SegmentId, Condition } = direct;

  call('segments.save', { SegmentId, Archived: true });
  expect(remove).toThrow('segments use it: "Returning" (archived)');
  call('segments.save', { SegmentId, Condition: { kind: 'contact', is: 'Known' } });
  expect(remove().Name).toBe('large_orders');
  expect(() => call('segments.save', { SegmentId, Condition })).toThrow(
    'no filter definition called "large_orders"',
  );
});

test('a preview gives typed columns, a page of rows and the number of people', async () => {
  const { call } = await openCustomers();
  const preview = (definition, more) => call('definitions.preview', { definition, ...more });

  expect(preview('sitedeck.totalSpent', { parameters: { amount: 50 }, top: 1 })).toMatchObject({
    columns: [
      { name: 'DeviceId', type: 'string' },
      { name: 'Total', type: 'real' },
    ],
    items: { length: 1 },
    total: 3,
    people: 2,
  });
  expect(preview(ORDERS, { occurrence: { times: 'exactly', count: 2 } })).toMatchObject({
    total: 6,
    people: 1,
  });
  expect(preview({ Query: 'Events | count' })).toMatchObject({ items: [{ Count: 7 }], people: null });
  expect(
    preview(profiles('FirstSeen lt {{day}}', { day: 'datetime' }), { parameters: { day: '2025-01-05' } }),
  ).toMatchObject({ items: [{ Name: 'Ada', Visits: 3 }], total: 1, people: 1 });
  expect(() => preview({ Query: 'Events | wher x' })).toThrow(
    expect.objectContaining({ details: { position: 9, length: 4 } }),
  );
});

import { expect, test } from 'vitest';
import { jsonLines, openImporter } from './import-support.ts';

test('the keys of a JSON payload come back as they were, whatever their dots and letter case', async () => {
  const { importFiles, events } = await openImporter();
  const payloads = [
    { 'no.': 1, 'v1.2': { size: 2 }, v1: { 2: 'two' }, amount: 3 },
    { Name: 'Tent', name: 'tent', Amount: 4 },
  ];
  const records = payloads.map((Payload) => ({
    DeviceId: 'd',
    EventType: 'order',
    EventTime: '2025-03-01',
    Payload,
  }));
  await importFiles('events', { 'events.jsonl': jsonLines(...records) });

  expect((await events()).map(({ Payload }) => Payload)).toEqual(payloads);
});

test('a key with a dot goes to a field that can be given back as a mapping', async () => {
  const { importFiles, profiles } = await openImporter();
  const file = { 'people.jsonl': jsonLines({ email: 'ana@example.com', 'approx. size': 'M' }) };
  const [{ columns }] = (await importFiles('profiles', file)).files;
  await importFiles('profiles', file, {
    map: columns.map(({ header, field }) => ({ column: header, field })),
  });

  expect((await profiles())[0].Payload).toEqual({ 'approx. size': 'M' });
});

test('events that were read from the API double nothing, also those that had no track id', async () => {
  const { importFiles, call } = await openImporter();
  await importFiles('events', { 'orders.csv': 'id,date,event\nd1,2025-03-01,order\nd1,2025-03-02,order\n' });
  const saved = JSON.stringify(await call('api.events.list'));

  expect(await importFiles('events', { 'saved.json': saved })).toMatchObject({ created: 0, alreadyThere: 2 });
});

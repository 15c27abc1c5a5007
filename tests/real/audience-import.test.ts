import { expect, test } from 'vitest';
import { openImporter } from '../audience/import-support.ts';
import { realJson, realPath } from '../support/real-data.ts';

const { chinook, cdnow, 'bank-marketing': bank } = realJson('audience/answers.json').datasets;

async function openWithRealFiles() {
  const { call, db } = await openImporter();
  const sum = (table, key) =>
    db.prepare(`SELECT round(sum(payload ->> ?), 2) FROM ${table}`).pluck().get(key);
  const count = (table) => db.prepare(`SELECT count(*) FROM ${table}`).pluck().get();
  const load = (kind, file, map = {}) =>
    call(`${kind}.import`, {
      files: [{ path: realPath('audience', file) }],
      type: 'order',
      map: Object.entries(map).map(([column, field]) => ({ column, field })),
    });
  return { load, sum, count };
}

test('CDNOW’s master file gives the known totals, identical lines included', async () => {
  const { load, sum } = await openWithRealFiles();
  const { events, profiles, amount, cds } = cdnow.totals;

  const report = await load('events', 'cdnow/CDNOW_master.txt', { dollar_value: 'Payload.amount' });
  expect(report).toMatchObject({
    read: events,
    created: events,
    newProfiles: profiles,
    problems: [],
    warnings: [],
  });
  expect([sum('events', 'amount'), sum('events', 'number_of_cds')]).toEqual([Number(amount), cds]);
}, 180_000);

test('CDNOW’s sample, which has no header, needs no mapping and is not doubled', async () => {
  const { load } = await openWithRealFiles();

  expect(await load('events', 'cdnow/CDNOW_sample.txt')).toMatchObject({
    created: 6919,
    newProfiles: 2357,
    problems: [],
  });
  expect(await load('events', 'cdnow/CDNOW_sample.txt')).toMatchObject({ created: 0, alreadyThere: 6919 });
});

test('Chinook’s invoices find their customers', async () => {
  const { load, sum, count } = await openWithRealFiles();
  const { profiles, events, amount } = chinook.totals;
  await load('profiles', 'chinook/customers.csv');
  await load('events', 'chinook/invoices.csv', { total: 'Payload.amount' });

  expect([count('profiles'), count('events'), sum('events', 'amount')]).toEqual([
    profiles,
    events,
    Number(amount),
  ]);
});

test('the bank’s balances are numbers with the known sum', async () => {
  const { load, sum, count } = await openWithRealFiles();
  await load('profiles', 'bank-marketing/bank.csv');

  expect({ profiles: count('profiles'), balance: sum('profiles', 'balance') }).toEqual(bank.totals);
});

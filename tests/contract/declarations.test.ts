import { expect, test } from 'vitest';
import { channels } from '#shared/channels/index.ts';
import { storeEntries, stores } from '#shared/stores/index.ts';

// What the types cannot say, because channels are declared before the stores that are made of them.

const changed = Object.entries(channels).flatMap(([name, { changes = [], writes }]) =>
  changes.map((store) => ({ name, store, writes })),
);

test('every store that a channel changes exists', () => {
  expect(changed.length).toBeGreaterThan(0);
  expect(changed.filter(({ store }) => !Object.hasOwn(stores, store))).toEqual([]);
});

test('and is reloaded when another process makes the same write', () => {
  const unnoticed = changed.filter(({ store, writes }) => !stores[store]?.databases.includes(writes));
  // These change only files, so that a workspace that cannot be written can still be backed up.
  expect(unnoticed.map(({ name }) => name)).toEqual(['backup.create', 'backup.deleteKept']);
});

test('a store is read through channels that do not write, since GET must be safe', () => {
  const readers = storeEntries.flatMap(([, { query, get }]) => (get ? [query, get] : [query]));
  expect(readers.filter((name) => channels[name].writes)).toEqual([]);
});

test('store routes are distinct and in lower case', () => {
  const routes = storeEntries.map(([, { route }]) => route);
  expect([...new Set(routes.map((route) => route.toLowerCase()))]).toEqual(routes);
});

import { setImmediate as settled } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { RestStore } from '#shell/stores/rest-store.ts';
import { StoreRegistry } from '#shell/stores/store-registry.ts';

const rules = {
  matches: (page, { parent }) => page.parent === parent,
  compare: (a, b) => a.name.localeCompare(b.name) || a.id - b.id,
};
const PAGES = [
  { id: 1, parent: 0, name: 'About', body: 'a' },
  { id: 2, parent: 0, name: 'News', body: 'n' },
  { id: 3, parent: 2, name: 'Launch', body: 'l' },
];

/** A store over a table in memory, which counts its calls. */
function storeOf(rows = PAGES, definition = rules) {
  const table = new Map(rows.map((row) => [row.id, row]));
  const answer = (query) =>
    [...table.values()].filter((row) => rules.matches(row, query)).sort(rules.compare);
  const call = vi.fn(async (channel, input) => {
    if (channel === 'get') return table.get(Number(input.id));
    const items = answer(input);
    return { items: items.slice(0, input.take), total: items.length };
  });
  const store = new RestStore(
    { route: 'test/pages', idProperty: 'id', query: 'list', get: 'get', ...definition },
    call,
  );
  const names = async (query) => (await store.query(query).read()).items.map(({ name }) => name);
  return { store, table, call, answer, names };
}

test('the registry creates, adds and gets stores, and forgets them again', () => {
  const registry = new StoreRegistry(vi.fn());
  const { store } = storeOf();
  const remove = registry.add('acme.favourites', store);
  registry.create('epi.cms.category');
  expect(registry.get('acme.favourites')).toBe(store);
  expect(registry.get('epi.cms.category')).toBeInstanceOf(RestStore);
  expect(() => registry.create('epi.cms.category')).toThrow('already registered');
  remove();
  expect(() => registry.get('acme.favourites')).toThrow('no store');
});

test('equal queries, and the items they brought, are fetched once', async () => {
  const { store, call, names } = storeOf();
  await Promise.all([names({ parent: 0 }), names({ parent: 0 })]);
  expect(await store.get(2)).toEqual(PAGES[1]);
  expect(call).toHaveBeenCalledTimes(1);
});

test('an observer hears only of changes that touch its query', async () => {
  const { store, call, names } = storeOf();
  const [top, news] = [vi.fn(), vi.fn()];
  store.query({ parent: 0 }).observe(top);
  store.query({ parent: 2 }).observe(news);
  await settled();

  store.patch(1, { name: 'Who we are' });
  expect(top.mock.calls).toEqual([
    [{ added: [], changed: [{ ...PAGES[0], name: 'Who we are' }], removed: [] }],
  ]);
  expect(news).not.toHaveBeenCalled();
  expect(await names({ parent: 0 })).toEqual(['News', 'Who we are']);

  store.patch(1, { parent: 2 });
  expect(top.mock.lastCall[0].removed).toMatchObject([{ id: 1 }]);
  expect(news.mock.lastCall[0].added).toMatchObject([{ id: 1 }]);
  expect(call).toHaveBeenCalledTimes(2);
});

test('patch and refresh reach a dependent store, which takes only its own fields', async () => {
  const full = storeOf();
  const light = storeOf(PAGES.map(({ body, ...rest }) => rest));
  full.store.addDependentStore(light.store);
  light.store.addDependentStore(full.store);
  await light.names({ parent: 0 });

  full.store.patch(1, { name: 'Patched', body: 'long' });
  full.table.set(2, { ...PAGES[1], name: 'Refreshed' });
  await full.store.refresh(2);

  expect(await light.names({ parent: 0 })).toEqual(['Patched', 'Refreshed']);
  expect(await light.store.get(1)).toEqual({ id: 1, parent: 0, name: 'Patched' });
  expect(light.call).toHaveBeenCalledTimes(1);
});

test('a change that arrives while a query loads is not lost to the older answer', async () => {
  const { store, names } = storeOf();
  const loading = names({ parent: 0 });
  store.apply({ op: 'remove', id: 1 });
  expect(await loading).toEqual(['News']);
});

test('a failed load is reported, and tried again on the next read', async () => {
  const { call, names } = storeOf();
  call.mockRejectedValueOnce(new Error('No answer'));
  await expect(names({ parent: 2 })).rejects.toThrow('No answer');
  expect(await names({ parent: 2 })).toEqual(['Launch']);
});

test('a query that nobody waits for any more is cancelled', async () => {
  const { store, call } = storeOf();
  call.mockReturnValueOnce(new Promise(() => {}));
  store.query({ parent: 0 }).subscribe(() => {})();
  await settled();
  expect(call.mock.lastCall[2].aborted).toBe(true);
});

test('a patch that moves nothing makes no other page of the results load again', async () => {
  const { store, call, names } = storeOf();
  store.query({ parent: 0, take: 1 }).subscribe(() => {});
  await Promise.all([names({ parent: 0, take: 1 }), store.get(2)]);
  call.mockClear();

  store.patch(2, { body: 'changed' });
  expect(call).not.toHaveBeenCalled();
  store.patch(2, { name: 'Aardvarks' });
  expect(call).toHaveBeenCalledOnce();
});

test('after any changes, whole and partial results equal what the server would answer', async () => {
  const id = fc.integer({ min: 1, max: 6 });
  const fields = { parent: fc.constantFrom(0, 2), name: fc.constantFrom('A', 'B', 'M', 'Z') };
  const change = fc.oneof(
    fc.record({ op: fc.constant('put'), item: fc.record({ id, ...fields }) }),
    fc.record({ op: fc.constant('remove'), id }),
  );
  const queries = [{ parent: 0 }, { parent: 2 }, { parent: 0, take: 2 }];

  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(change, fc.boolean())), async (steps) => {
      const { store, table, answer } = storeOf();
      for (const query of queries) store.query(query).subscribe(() => {});
      for (const [each, waits] of steps) {
        if (each.op === 'put') table.set(each.item.id, each.item);
        else table.delete(each.id);
        store.apply(each);
        if (waits) await settled();
      }
      for (const query of queries) {
        const all = answer(query);
        const { items, total } = await store.query(query).read();
        // Results that were whole stay whole, even when they outgrow the page that was asked for.
        expect(items.slice(0, query.take)).toEqual(all.slice(0, query.take));
        expect(total).toBe(all.length);
      }
    }),
    { numRuns: 300 },
  );
});

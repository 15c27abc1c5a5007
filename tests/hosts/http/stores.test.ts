import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { fixedClock } from '#core/clock.ts';
import { ensureSample } from '#core/root/sample.ts';
import { EVERYONE } from '#shared/audience/condition.ts';
import { stores } from '#shared/stores/index.ts';
import { NOW } from '../../support/core.ts';
import { tempFolder } from '../../support/folders.ts';
import { serveForTest } from './support.ts';

const sample = mkdtempSync(join(tmpdir(), 'sitedeck-sample-'));
beforeAll(async () => {
  await ensureSample(sample, fixedClock(NOW));
  return () => rmSync(sample, { recursive: true });
});

async function serveSample() {
  const folder = tempFolder();
  cpSync(sample, folder, { recursive: true });
  const { ask } = await serveForTest({ folder });
  const send = (method, path, body) => ask(method, `/api/stores/${path}`, { body });
  return { send, get: async (path) => (await send('GET', path)).body };
}

test('the seven named stores hold the sample, and give each item by its id too', async () => {
  const { get } = await serveSample();
  const [start] = (await get('cms/contentdata?ref=/en/')).items;
  const queries = {
    'epi.cms.contentdata': 'ref=/en/',
    'epi.cms.content.light': `parentId=${start.id}&language=en`,
    'epi.cms.contentversion': `contentId=${start.id}`,
    'epi.cms.category': '',
    'epi.shell.context': 'url=/en/',
    'epi.shell.metadata': '',
    'epi.shell.profile': '',
  };
  for (const [name, query] of Object.entries(queries)) {
    const { route, idProperty } = stores[name];
    const page = await get(`${route}?${query}`);
    expect(page.total, `${name}: ${JSON.stringify(page)}`).toBeGreaterThan(0);
    const [item] = page.items;
    expect(item.name, name).toMatch(/\w/);
    expect(await get(`${route}/${encodeURIComponent(item[idProperty])}`), name).toEqual(item);
  }
});

test('a rename through one store shows in the others, and a stale one is refused', async () => {
  const { get, send } = await serveSample();
  const [{ id, key, etag }] = (await get('cms/contentdata?ref=/en/')).items;
  expect((await send('PUT', `cms/contentdata/${key}`, { etag, name: 'Välkommen' })).status).toBe(200);
  expect((await get(`cms/contentstructure?ids=${id}&language=en`)).items[0].name).toBe('Välkommen');
  expect((await get(`cms/contentversion?contentId=${id}&language=en`)).items[0].name).toBe('Välkommen');
  expect((await send('PUT', `cms/contentdata/${key}`, { etag, name: 'Late' })).status).toBe(409);
});

test('query values become numbers, flags, lists or JSON as the field needs, and text stays text', async () => {
  const { get, send } = await serveSample();
  const condition = encodeURIComponent(JSON.stringify(EVERYONE));
  expect((await get(`audience/profiles?top=2&condition=${condition}`)).items).toHaveLength(2);
  expect((await get('cms/contentstructure?ids=1&ids=2')).total).toBe(2);
  const added = await send('POST', 'audience/segments', { Name: '2025', Condition: EVERYONE });
  expect(added.status).toBe(201);
  expect((await get('Audience/Segments/?search=2025&archived=false')).items).toMatchObject([added.body]);
});

test.each([
  ['GET', 'cms/nothing', 404, 'There is no store "cms/nothing"'],
  ['GET', 'cms', 404, 'There is no route'],
  ['GET', 'cms/contentversion/999999', 404, '999999'],
  ['GET', 'cms/category/999999', 404, '999999'],
  ['GET', 'cms/contentversion', 400, 'contentId'],
  ['GET', 'audience/profiles?top=many', 400, 'top'],
  ['GET', `audience/profiles?condition=${'['.repeat(5000)}${']'.repeat(5000)}`, 400, 'condition'],
  ['PUT', 'shell/profile/somebody-else', 404, 'somebody-else'],
  ['DELETE', 'cms/category/1', 405, 'does not take DELETE'],
])('%s is refused (%#)', async (method, path, status, message) => {
  const { send } = await serveSample();
  expect(await send(method, path, method === 'PUT' ? { theme: 'dark' } : undefined)).toMatchObject({
    status,
    body: { error: { message: expect.stringContaining(message) } },
    headers: status === 405 ? { allow: 'GET' } : {},
  });
});

test('an item is removed by its id', async () => {
  const { get, send } = await serveSample();
  const { items, total } = await get('addons/feeds');
  expect((await send('DELETE', `addons/feeds/${encodeURIComponent(items[0].id)}`)).status).toBe(200);
  expect((await get('addons/feeds')).total).toBe(total - 1);
});

import { expect, test } from 'vitest';
import { openTimedSite } from './support/versions.ts';

const listed = async ({ call }, input) => {
  const { items, total } = await call('content.unpublished', input);
  return [total, ...items.map(({ name }) => name)];
};

test('drafts that wait for someone come first, and the trash and access lists are respected', async () => {
  const site = await openTimedSite();
  const [before] = await listed(site, {});
  await site.step('save', '6', { name: 'Ready' });
  await site.step('markReady', '6');
  site.time.now = '2025-03-10T13:00:00.000Z';
  await site.step('save', '8', { name: 'Latest' });
  expect(await listed(site, { top: 2 })).toEqual([before + 2, 'Ready', 'Latest']);
  expect(await listed(site, { skip: 1, top: 1 })).toEqual([before + 2, 'Latest']);

  site.allow(6, []);
  expect(await listed(site.editor, { top: 1 })).toEqual([before + 1, 'Latest']);
  await site.call('content.trash', { id: 8 });
  expect(await listed(site, {})).not.toContain('Latest');
});

test('scheduled versions, and published ones that have not started, come soonest first', async () => {
  const site = await openTimedSite();
  await site.step('save', '6', { name: 'Later' });
  await site.step('schedule', '6', { at: '2025-04-01T08:00:00.000Z' });
  site.workspace.site
    .prepare("UPDATE content_versions SET start_publish = ? WHERE item_id = 7 AND language = 'en'")
    .run('2025-03-20T08:00:00.000Z');
  expect(await listed(site, { list: 'scheduled' })).toEqual([2, 'About', 'Later']);
  expect(await listed(site, { list: 'drafts' })).not.toContain('Later');
  site.time.now = '2025-03-21T08:00:00.000Z';
  expect(await listed(site, { list: 'scheduled' })).toEqual([1, 'Later']);
});

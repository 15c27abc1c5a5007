import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { siteHere } from '../addons/site-here.ts';
import { writeFiles } from '../addons/support.ts';
import { snapshotFolder } from '../support/folders.ts';
import { realPath } from '../support/real-data.ts';

test('Forms is updated, rolled back, damaged by a deployment, repaired and removed without a trace', async () => {
  const original = { 'web.config': readFileSync(realPath('addons', 'sites', 'cms9', 'web.config')) };
  const { site, call, problems, read } = await siteHere([], original);
  const feeds = [realPath('addons', 'feed')];
  const empty = snapshotFolder(site);
  await call('install', { feeds, packages: ['EPiServer.Forms@4.30.3'] });
  const installed = snapshotFolder(site);
  const configured = read('web.config');

  expect((await call('update', { feeds, strategy: 'highest' })).steps.length).toBeGreaterThan(5);
  expect(await problems()).toEqual([]);
  await call('rollback');
  expect(snapshotFolder(site)).toEqual(installed);

  writeFiles(site, {
    'web.config': configured.replace('</configuration>', '<!-- edited --></configuration>'),
  });
  expect(await problems()).toEqual([]);

  writeFiles(site, original);
  rmSync(join(site, 'modules'), { recursive: true });
  expect(await problems()).toContain('unconfigured EPiServer.Forms web.config');
  await call('repair', { feeds });
  expect(await problems()).toEqual([]);
  expect(read('web.config')).toBe(configured);

  await call('remove', { id: 'EPiServer.Forms' });
  expect(snapshotFolder(site)).toEqual(empty);
});

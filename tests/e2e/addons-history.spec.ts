import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { webConfig, writeFeed, writeFiles } from '../addons/support.ts';
import { snapshotFolder } from '../support/folders.ts';
import { plannedPackages, rowOf } from './addons-steps.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const PACKAGES = [
  { id: 'Lib', version: '1.0.0', files: { 'lib/Lib.dll': 'lib' } },
  {
    id: 'Map',
    version: '1.0.0',
    needs: { Lib: '1' },
    files: { 'lib/Map.dll': 'map', 'content/Map.config': 'default' },
  },
];

test('repairs a damaged add-on, removes it without its dependency, and rolls that back', async ({
  app,
  page,
}) => {
  const site = writeFiles(join(app.folder, 'site'), { 'web.config': webConfig() });
  const dialog = page.getByRole('dialog');
  const today = page.getByRole('region', { name: 'The site today' });
  const changes = page.getByRole('region', { name: 'Changes' }).getByRole('listitem');
  await app.open('/addons/history');
  await expect(page.getByText('No changes yet')).toBeVisible();
  await app.cli('addons', 'attach', site);
  await app.cli('addons', 'install', 'Map', '--feed', await writeFeed(join(app.folder, 'feed'), PACKAGES));
  await app.cli('addons', 'feeds', 'add', join(app.folder, 'feed'));
  await expect(changes).toHaveText([/Installed Lib\s1.0.0, Map\s1.0.0/]);

  rmSync(join(site, 'bin/Map.dll'));
  writeFiles(site, { 'Map.config': 'edited' });
  await page.getByRole('button', { name: 'Verify' }).click();
  await expect(today).toContainText('bin/Map.dll of Map is missing.');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Repair…' }).click();
  await expect(dialog).toContainText('Map.config has been edited');
  await expectAccessible(page);
  await dialog.getByRole('checkbox', { name: 'Keep edited files' }).check();
  await expect(dialog).not.toContainText('Map.config has been edited');
  await dialog.getByRole('button', { name: 'Repair' }).click();
  await expect(today).toContainText('Every add-on is as it was installed.');
  expect(readFileSync(join(site, 'Map.config'), 'utf8')).toBe('edited');
  const repaired = snapshotFolder(site);

  await page.getByRole('link', { name: 'Store' }).click();
  await rowOf(page, 'Installed', 'Map').getByRole('button', { name: 'Remove…' }).last().click();
  await expect(plannedPackages(page)).toHaveText(['Map', 'Lib']);
  await dialog.getByRole('checkbox', { name: 'Keep the dependencies' }).check();
  await expect(plannedPackages(page)).toHaveText(['Map']);
  await dialog.getByRole('button', { name: 'Remove' }).click();
  await expect(dialog).toBeHidden();
  expect(snapshotFolder(site)).toHaveProperty(['bin/Lib.dll']);

  await page.getByRole('link', { name: 'History' }).click();
  await changes.first().getByRole('button', { name: 'Roll back…' }).click();
  await dialog.getByRole('button', { name: 'Roll back' }).click();
  await expect(changes).toHaveText([/^Rollback/, /^Removal/, /^Repair/, /^Install/]);
  await expect(page.getByRole('button', { name: 'Roll back…' })).toHaveCount(0);
  expect(snapshotFolder(site)).toEqual(repaired);
});

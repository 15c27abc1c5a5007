import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { plannedPackages, rowOf } from './addons-steps.ts';
import { expect, expectAccessible, test } from './support/test.ts';

test('the store says what fits, and empties its Needs attention and Updates', async ({ sample, page }) => {
  const dialog = page.getByRole('dialog');
  rmSync(join(sample.workspace, 'site/modules/_protected/Fjallvind.Redirects/ClientResources/main.js'));
  await sample.open('/addons');
  await expect(rowOf(page, 'Available', 'Gift cards')).toContainText('Does not fit');
  await page.getByRole('checkbox', { name: 'Only what fits this site' }).check();
  await expect(rowOf(page, 'Available', 'Gift cards')).toBeHidden();

  await rowOf(page, 'Available', 'Store finder').getByText('Store finder').click();
  await page.getByRole('tab', { name: 'Dependencies' }).click();
  await expect(page.getByRole('list', { name: 'Dependency graph' }).getByRole('listitem')).toContainText([
    'StoreFinder',
    'Maps',
    'Toolkit1.4.0',
    'EPiServer.CMS.Core',
  ]);
  await expectAccessible(page);

  await rowOf(page, 'Needs attention', 'main.js').getByRole('button', { name: 'Repair…' }).click();
  await dialog.getByRole('button', { name: 'Repair' }).click();
  await expect(rowOf(page, 'Installed', 'Redirects')).toBeVisible();
  await rowOf(page, 'Updates', 'Size guide').getByRole('button', { name: 'Update…' }).click();
  await dialog.getByRole('button', { name: 'Update' }).click();
  await expect(rowOf(page, 'Installed', 'Size guide')).toContainText('1.3.0');
});

test('what-if names the add-on that blocks an upgrade', async ({ sample, page }) => {
  await sample.open('/addons/upgrade');
  await expect(page.getByRole('row', { name: 'Redirects 4.2.1 Blocks the upgrade' })).toBeVisible();
  await expect(page.getByRole('row', { name: 'Size guide 1.2.0 Needs 2.0.0' })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('combobox', { name: 'Upgraded to' }).fill('11.21');
  await expect(page.getByText('Every add-on would still fit.')).toBeVisible();
});

test('a saved lock file, dropped on the window, brings back what was removed', async ({ sample, page }) => {
  await sample.open('/addons/site');
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save a lock file…' }).click();
  const lock = join(sample.folder, 'addons.lock');
  await (await download).saveAs(lock);
  await sample.cli('addons', 'remove', 'Fjallvind.SizeGuide');
  await sample.dropFiles(lock);
  await expect(plannedPackages(page)).toHaveText(['Fjallvind.Toolkit', 'Fjallvind.SizeGuide']);
});

import { globSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { smallSite, writePackage } from '../content/support/packages.ts';
import { expect, expectAccessible, test } from './support/test.ts';

test('a backup is downloaded, damage is found, and restoring the backup mends it', async ({ app, page }) => {
  const site = app.file('site.episerverdata', '');
  await writePackage(site, smallSite());
  await app.cli('content', 'import', site);
  await app.open('/admin/backup');
  const dialog = page.getByRole('dialog');
  const button = (name) => page.getByRole('main').getByRole('button', { name });

  await expect(page.getByText('This workspace has never been backed up.')).toBeVisible();
  const [download] = await Promise.all([page.waitForEvent('download'), button('Make a backup').click()]);
  const file = join(app.folder, download.suggestedFilename());
  await download.saveAs(file);
  await expect(page.getByRole('main').getByText('The last backup was made')).toBeVisible();

  for (const path of globSync(join(app.workspace, 'blobs/*/*'))) rmSync(path);
  await app.runFromPalette('Check for damage');
  await expect(dialog.getByRole('listitem').filter({ hasText: 'Logo.png' })).toContainText('from a backup');
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await app.chooseFiles(button('Restore a backup…'), site);
  await expect(page.getByText('site.episerverdata: this is not a Sitedeck backup')).toBeVisible();

  await app.chooseFiles(button('Restore a backup…'), file);
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await expect.poll(() => globSync(join(app.workspace, 'cache/unpacked-*'))).toEqual([]);

  await app.chooseFiles(button('Restore a backup…'), file);
  await dialog.getByRole('button', { name: 'Restore', exact: true }).click();
  await expect(page.getByText(`What was here before is kept in ${app.workspace}`)).toBeVisible();
  await expectAccessible(page);
  await button('Check for damage').click();
  await expect(dialog).toContainText('No damage found.');
  await page.keyboard.press('Escape');

  await button(/^Delete the backup/).click();
  await dialog.getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByText('There are none yet.')).toBeVisible();
  expect(globSync(join(app.workspace, 'backups/before-*'))).toEqual([]);
});

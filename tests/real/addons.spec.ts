import { join } from 'node:path';
import { attachSiteAndAddFeed, plannedPackages, rowOf } from '../e2e/addons-steps.ts';
import { expect, expectAccessible, test } from '../e2e/support/test.ts';
import { snapshotFolder } from '../support/folders.ts';
import { realPath } from '../support/real-data.ts';
import { copySite } from './addons-sites.ts';

test('installs CMS 3.0.1097 from the real feed into the 7.5 site', async ({ app, page }) => {
  const site = copySite('cms75', join(app.folder, 'site'));
  await app.open('/addons');
  await attachSiteAndAddFeed(page, site, realPath('addons', 'feed'));
  await expect(app.globalMenu.getByRole('button', { name: 'Operations' })).toBeVisible();

  await page.getByRole('searchbox').fill('Edit UI');
  await rowOf(page, 'Available', 'EPiServer Edit UI').getByText('EPiServer Edit UI').click();
  const details = page.getByRole('region', { name: 'Add-on details' });
  await details.getByLabel('Version').selectOption('3.0.1097');
  await expectAccessible(page);
  await details.getByRole('button', { name: 'Install…' }).click();

  await expect(plannedPackages(page)).toHaveText(['EPiServer.Packaging', 'Shell', 'CMS']);
  await expect(
    page.getByRole('row', { name: 'EPiServer.Shell 7.5.394.2 bin/EPiServer.Shell.dll' }),
  ).toBeVisible();
  await page.getByRole('dialog').getByRole('button', { name: 'Install' }).click();
  await page.getByRole('dialog', { name: 'is installed' }).getByRole('button', { name: 'Close' }).click();

  await expect(rowOf(page, 'Installed', 'CMS 3.0.1097')).toBeVisible();
  expect(Object.keys(snapshotFolder(site))).toEqual(
    expect.arrayContaining([
      'App_Data/Modules/packages.config',
      'App_Data/Modules/EPiServer.Packaging/module.config',
      'App_Data/ModulesRepository/CMS.3.0.1097/CMS.3.0.1097.nupkg',
      'modulesbin/EPiServer.Packaging.dll',
    ]),
  );
});

import { expect, test } from '../e2e/support/test.ts';
import { realPath } from '../support/real-data.ts';

test('Chinook’s customers: import, search, filter, save a segment and restart', async ({ app, page }) => {
  const status = page.getByRole('main').getByRole('status').filter({ hasText: 'profile' });
  await app.open('/audience');
  await app.chooseFiles(
    page.getByRole('button', { name: 'Import data…' }),
    realPath('audience/chinook/customers.csv'),
  );
  for (const name of ['Review', 'Import', 'Show profiles'])
    await page.getByRole('button', { name, exact: true }).click();
  await expect(status).toHaveText('59 profiles');

  await page.getByRole('searchbox').fill('goncalves');
  await expect(status).toHaveText('1 of 59 profiles');
  await expect(page.getByRole('row').nth(1)).toContainText(/Gonçalves.*@.*Brazil/);
  await page.getByRole('searchbox').press('Escape');

  await page.getByRole('checkbox', { name: 'United States 13' }).check();
  await page.getByRole('button', { name: 'Save as segment…' }).click();
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Profiles from United States');

  await app.restart('/audience/segments');
  await page.getByRole('button', { name: 'Profiles from United States', exact: true }).click();
  await expect(status).toHaveText('13 profiles');
});

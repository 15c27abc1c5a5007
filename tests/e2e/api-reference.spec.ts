import AxeBuilder from '@axe-core/playwright';
import { serve } from './support/served-console.ts';
import { expect, test } from './support/test.ts';

test('the reference needs no sign-in and no network, and a request can be tried with a key', async ({
  app,
  page,
}) => {
  // Axe takes long over a page of this size.
  test.slow();
  const { key } = await app.cli('keys', 'create', 'Trial', '--rights', 'track');
  app.server = await serve(app.workspace);
  const origins = new Set();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));

  await page.goto(`${app.server.url}/swagger`);
  await page.getByRole('link', { name: 'v1.0', exact: true }).click();
  await expect(page.getByRole('heading', { name: /Profile Store API v1\.0/ })).toBeVisible();
  await page.getByRole('button', { name: 'Authorize', exact: true }).click();
  await page.locator('.modal-ux input').first().fill(key);
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Close', exact: true }).last().click();
  await page.getByText('Record an event', { exact: true }).click();
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await expect(async () => {
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      expect(violations.filter(({ impact }) => /serious|critical/.test(impact))).toEqual([]);
    }).toPass({ timeout: 30_000 });
  }
  await page.getByRole('button', { name: 'Execute' }).click();

  await expect(page.locator('.live-responses-table')).toContainText('"accepted": 1');
  expect((await app.cli('profiles', 'query', 'DeviceIds eq device-1')).total).toBe(1);
  expect([...origins]).toEqual([app.server.url]);
});

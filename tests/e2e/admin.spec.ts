import { expect, expectAccessible, test } from './support/test.ts';

test('the workspace shows its details and can be renamed', async ({ app, page }) => {
  await app.open();
  await app.globalMenu.getByRole('link', { name: 'Admin' }).click();
  await expect(page.getByRole('main')).toContainText(app.workspace);
  await expect(page.getByRole('row', { name: /audience\.db/ })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Rename workspace…' }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('<b>Intranet</b> & {{more}}');
  await expectAccessible(page);
  await page.keyboard.press('Enter');

  await expect(page.getByRole('banner')).toContainText('<b>Intranet</b> & {{more}}');
  await expect(page.getByRole('button', { name: 'Rename workspace…' })).toBeFocused();
});

test('settings take effect at once and outlast a restart', async ({ app, page }) => {
  await app.open('/admin/settings');
  await expectAccessible(page);
  const heading = page.getByRole('heading', { level: 1 });
  const headingHeight = async () => (await heading.boundingBox()).height;
  const usualHeight = await headingHeight();

  await page.getByText('Dark', { exact: true }).click();
  await page.getByText('Extra large').click();
  await page.getByText('Svenska').click();

  async function expectSettings() {
    await expect(heading).toHaveText('Inställningar');
    await expect(page.locator('html')).toHaveAttribute('lang', 'sv');
    await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(25, 28, 33)');
    expect(await headingHeight()).toBeGreaterThan(usualHeight * 1.2);
  }
  await expectSettings();
  await expect
    .poll(
      async () =>
        (await (await page.request.get(`${app.server.url}/api/stores/shell/profile`)).json()).items[0]
          .language,
    )
    .toBe('sv');
  await app.restart('/admin/settings');
  await expectSettings();
});

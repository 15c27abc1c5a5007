import { expect, expectAccessible, test } from './support/test.ts';

test('the licence notices are found from the palette, searched, and read by keyboard', async ({
  app,
  page,
}) => {
  await app.open();
  await app.runFromPalette('Licence notices');
  await page.getByRole('searchbox').fill('ofl');
  const notice = page.getByRole('main').getByRole('group');
  await expect(notice).toHaveCount(1);
  await notice.locator('summary').press('Enter');
  await expect(notice.getByText('SIL OPEN FONT LICENSE')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('searchbox').fill('nothing of this name');
  await expect(page.getByText('No notices found')).toBeVisible();
});

import { expect, expectAccessible, test } from './support/test.ts';

const button = (within, name) => within.getByRole('button', { name, exact: true });
const ORDERS = 'Köpare;Datum;Summa\nk1;01/02/2025;9,50\nk1;03/02/2025;12\nk2;snart;4\n';

test('a dropped file is mapped, asked about, reviewed, imported, remembered and undone', async ({
  app,
  page,
}) => {
  test.slow();
  const dialog = page.getByRole('dialog').last();
  await app.open('/audience');
  await app.dropFiles(app.file('orders.csv', ORDERS));
  await dialog.getByText('Events', { exact: true }).click();
  await dialog.getByRole('textbox', { name: 'Event type' }).fill('order');
  await expect(button(page, 'Review')).toBeDisabled();
  await dialog.getByRole('combobox', { name: 'Field for Köpare' }).selectOption('DeviceId');
  await dialog.getByRole('textbox', { name: 'Field name for Summa' }).fill('amount');
  await expectAccessible(page);
  await button(page, 'Review').click();

  await expect(button(page, 'Continue')).toBeDisabled();
  await page.getByRole('radio', { name: '1 February 2025' }).check();
  await button(page, 'Continue').click();
  await expect(dialog).toContainText(/New events2Skipped1New profiles1.*Line 4/);
  expect((await app.cli('profiles', 'query')).total).toBe(0);
  await button(page, 'Import').click();

  await expect(dialog).toContainText('Imported orders.csv');
  await expectAccessible(page);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    dialog.getByRole('button', { name: /Save/ }).click(),
  ]);
  expect(download.suggestedFilename()).toMatch(/\.csv$/);
  await dialog.getByRole('button', { name: /^Undo/ }).click();
  await page.getByRole('dialog', { name: /^Undo/ }).getByRole('button', { name: /^Undo/ }).click();
  await expect(page.getByText('The import has been undone.')).toBeVisible();
  await button(dialog, 'Close').click();

  await app.dropFiles(app.file('more.csv', ORDERS));
  await expect(dialog).toContainText('as the last time');
  await expect(dialog.getByRole('textbox', { name: 'Event type' })).toHaveValue('order');
  await expect(dialog.getByRole('textbox', { name: 'Field name for Summa' })).toHaveValue('amount');
});

test('a damaged file is refused with its cause, and can be tried again', async ({ app, page }) => {
  await app.open('/audience');
  await app.dropFiles(app.file('cut.csv', 'email,name\nana@example.com,"An'));

  await expect(page.getByRole('alert')).toContainText(/cut\.csv: .*cut off/);
  await button(page, 'Try again').click();
  await expect.poll(() => app.calls.filter((name) => name === 'imports.preview').length).toBe(2);
});

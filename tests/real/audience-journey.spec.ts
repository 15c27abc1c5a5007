import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { expect, test } from '../e2e/support/test.ts';
import { realPath } from '../support/real-data.ts';

const CDNOW = realPath('audience/cdnow/CDNOW_master.txt');
const DAY_MS = 86_400_000;
const PATIENT = { timeout: 60_000 };

/** Straight from the file. The last 180 days start at midnight, 180 days before its last day. */
function lapsedRepeatBuyers() {
  const orders = readFileSync(CDNOW, 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.trim().split(/\s+/))
    .map(([customer, day]) => ({ customer, time: Date.parse(day.replace(/(....)(..)(..)/, '$1-$2-$3')) }));
  const windowStart = orders.reduce((last, { time }) => Math.max(last, time), 0) - 180 * DAY_MS;
  return [...Map.groupBy(orders, ({ customer }) => customer)]
    .filter(([, own]) => own.length >= 2 && own.every(({ time }) => time < windowStart))
    .map(([customer]) => customer);
}

test('CDNOW: from dropping the file to exporting those who ordered twice, but not lately', async ({
  app,
  page,
}) => {
  test.slow();
  const expected = lapsedRepeatBuyers();
  const press = (name, options) => page.getByRole('button', { name, exact: true }).click(options);
  async function chooseSubject(name) {
    await page.getByRole('combobox', { name: 'Subject' }).last().fill(name);
    await page.getByRole('option', { name, exact: true }).click();
  }

  await app.open('/audience');
  await app.dropFiles(CDNOW);
  await page.getByRole('textbox', { name: /^Event type/ }).fill('order');
  await press('Review');
  await press('Import', PATIENT);
  await press('Show profiles', PATIENT);
  await expect(page.getByRole('main')).toContainText('23,570 profiles');
  await press('View as of then');

  await page.getByRole('link', { name: 'Segments' }).click();
  await press('New segment');
  await chooseSubject('Did');
  await page.getByLabel('Number of times').fill('2');
  await press('Add rule');
  await chooseSubject('Did not do');
  await page.getByLabel('Period').last().selectOption('in the last');
  await page.getByLabel('From, in days ago').fill('180');
  await expect(page.getByRole('region', { name: 'Result' })).toContainText(
    `${expected.length.toLocaleString('en')} people`,
  );

  await press('Save segment…');
  await page.getByRole('dialog').getByLabel('Name').fill('Lapsed repeat buyers');
  await press('Save');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Lapsed repeat buyers');
  await press('Export…');
  await expect(page.getByRole('dialog')).toContainText(/as of (30 Jun|Jun 30,) 1998/);
  await page.getByRole('radio', { name: /CSV/ }).check();
  const downloading = page.waitForEvent('download');
  await press('Export');

  const download = await downloading;
  const rows = parse(readFileSync(await download.path()), { bom: true, columns: true });
  expect(download.suggestedFilename()).toBe('Lapsed repeat buyers.csv');
  expect(rows.map(({ DeviceIds }) => DeviceIds.trim()).sort()).toEqual(expected.sort());
});

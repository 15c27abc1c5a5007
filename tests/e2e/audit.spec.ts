import { readFileSync } from 'node:fs';
import { expect, expectAccessible, test } from './support/test.ts';

const rowsIn = (page) => page.getByRole('table', { name: 'Audit log' }).locator('tbody tr');

test('the log follows changes, is filtered and exported, and leads to what was changed', async ({
  app,
  page,
}) => {
  await app.open('/admin/audit');
  await expect(rowsIn(page)).toHaveText([/Signed in/]);

  await app.cli('keys', 'create', '<i>Shop</i>', '--rights', 'read', '--now', '2025-03-01T12:00:00Z');
  await app.cli('profiles', 'import', app.file('people.csv', 'email,name\nana@example.com,Ana\n'));
  await expect(rowsIn(page)).toHaveText([
    /Imported profiles from people\.csv/,
    /Signed in/,
    /Made the API key <i>Shop<\/i>/,
  ]);
  await expectAccessible(page);

  await page.getByLabel('To', { exact: true }).fill('2025-03-02');
  await expect(rowsIn(page)).toHaveText([/Made the API key/]);
  await page.getByLabel('Area').selectOption('Audience');
  await expect(page.getByRole('heading', { name: 'No entry matches' })).toBeVisible();
  await page.getByRole('button', { name: 'Clear filters' }).click();
  await page.getByRole('searchbox', { name: 'Search the log' }).fill('imported');
  await expect(rowsIn(page)).toHaveCount(1);

  await page.getByRole('button', { name: 'Export the audit log…' }).click();
  await page.getByRole('radio', { name: 'JSON' }).check();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('dialog').getByRole('button', { name: 'Export', exact: true }).click(),
  ]);
  expect(JSON.parse(readFileSync(await download.path(), 'utf8'))).toMatchObject([{ subject: 'people.csv' }]);

  await page.getByRole('button', { name: 'people.csv' }).press('Enter');
  await expect(page).toHaveURL(/\/audience\/imports\?import=1/);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Import history');
});

test('pages, types and filter definitions open from their entries', async ({ sample, page }) => {
  await sample.open('/admin/audit');
  async function call(channel, input) {
    const response = await page.request.post(`${sample.server.url}/api/console/call`, {
      headers: { 'X-Requested-With': 'test' },
      data: { channel, input },
    });
    const reply = await response.json();
    expect(reply.error).toBeUndefined();
    return reply.value;
  }
  const type = await call('content.addType', { name: 'Recipe', kind: 'page' });
  await call('content.create', { parentId: 1, kind: 'page', typeId: type.id, name: 'Pancakes' });
  await call('definitions.save', {
    Name: 'Everyone',
    Type: 'Events',
    Query: 'Events | summarize by DeviceId',
  });

  for (const name of ['Recipe', 'Pancakes', 'Everyone']) {
    await rowsIn(page).getByRole('button', { name }).click();
    await expect(page.getByRole('main').getByRole('heading', { name }).first()).toBeVisible();
    await page.goBack();
  }
});

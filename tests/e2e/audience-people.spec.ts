import { readFileSync } from 'node:fs';
import { expect, expectAccessible, test } from './support/test.ts';

const PEOPLE = 'email,name,tier\nana@example.com,Ana,Gold\nbo@example.com,Bo,Silver\nnone,Cy,\n';

const panel = (page) => page.getByRole('region', { name: 'Profile', exact: true });
const button = (within, name) => within.getByRole('button', { name, exact: true });

async function downloaded(page, trigger) {
  const [download] = await Promise.all([page.waitForEvent('download'), trigger.click()]);
  return readFileSync(await download.path(), 'utf8');
}

test('edit a person, and undo their import along with the edit', async ({ app, page }) => {
  await app.cli('profiles', 'import', app.file('people.csv', PEOPLE));
  await app.open('/audience');
  await page.getByRole('row', { name: /ana@example/ }).click();
  await button(panel(page), 'Edit profile…').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Name', { exact: true }).fill('Ana Ruiz');
  await dialog.getByLabel('Email').fill('bo@example.com');
  await button(dialog, 'Remove the field tier').click();
  await button(dialog, 'Add a field').click();
  await page.keyboard.type('shop.spent');
  await dialog.getByLabel('Type of shop.spent').selectOption('Number');
  await dialog.getByLabel('Value of shop.spent').fill('12,5');
  await button(dialog, 'Save').click();
  await expect(dialog.getByRole('alert')).toContainText('Another profile (Bo)');
  await expectAccessible(page);
  await dialog.getByLabel('Email').fill('ruiz@example.com');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('row', { name: /Ana Ruiz.*ruiz@example/ })).toBeVisible();
  expect((await app.cli('profiles', 'show', 'ruiz@example.com')).Payload).toEqual({ shop: { spent: 12.5 } });

  await page.getByRole('link', { name: 'Import history' }).click();
  await button(page, 'people.csv').click();
  const details = page.getByRole('region', { name: 'Import details' });
  await expect(details).toContainText('Line 4');
  await expectAccessible(page);
  expect(await downloaded(page, button(details, 'Save as CSV…'))).toContain('people.csv,4,');

  await button(details, 'Undo import…').click();
  await expect(dialog).toContainText('Ana Ruiz');
  await expect(button(dialog, 'Undo import')).toBeDisabled();
  await dialog.getByLabel('Discard these edits too').check();
  await button(dialog, 'Undo import').click();
  await expect(page.getByRole('row', { name: /people\.csv/ })).toContainText('Undone');
  expect((await app.cli('profiles', 'query')).total).toBe(0);
});

test('export and erase a person, and keep the blacklist', async ({ app, page }) => {
  await app.cli('profiles', 'import', app.file('people.csv', PEOPLE));
  await app.open('/audience');
  await page.getByRole('row', { name: /ana@example/ }).click();
  const exported = await downloaded(page, button(panel(page), 'Export this person’s data…'));
  expect(JSON.parse(exported).Profiles[0].Payload).toEqual({ tier: 'Gold' });

  await button(panel(page), 'Erase this person…').click();
  await page.getByLabel('Also blacklist ana@example.com').check();
  await button(page, 'Erase').click();
  await expect(panel(page)).toBeHidden();
  await expect(page.getByRole('row', { name: /ana@example/ })).toBeHidden();

  await page.getByRole('link', { name: 'Blacklist' }).click();
  await button(page, 'Blacklist emails…').click();
  await page.getByRole('textbox', { name: 'Emails' }).fill('bo@example.com\ndee@example.com');
  await button(page, 'Blacklist').click();
  await expect(page.getByRole('dialog')).toContainText('This erases 1 profile and 0 events');
  await button(page, 'Erase and blacklist').click();
  await button(page, 'Take ana@example.com off the blacklist').click();
  await expect(page.getByRole('row', { name: /@example/ })).toHaveText([/dee@/, /bo@/]);
  await expectAccessible(page);
});

import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { expect, expectAccessible, test } from './support/test.ts';

const heading = (page) => page.getByRole('heading', { level: 1 });
const row = (page, name) => page.getByRole('row').filter({ hasText: name });
const show = (page, list) => page.getByRole('radiogroup', { name: 'Show' }).getByText(list).click();

async function type(page, name, text) {
  await expect(page.getByRole('textbox', { name, exact: true })).toBeFocused();
  await page.getByRole('textbox', { name, exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

test('the list comes before its counts, and has favourites, search and an archive', async ({
  sample,
  page,
}) => {
  const { MatchingProfiles } = await sample.cli('segments', 'show', 'Win back');
  const counting = Promise.withResolvers();
  await page.route('**/api/console/call', async (route) => {
    if (route.request().postDataJSON().channel === 'segments.count') await counting.promise;
    await route.continue();
  });
  await sample.open('/audience/segments');
  const winBack = row(page, 'Win back');
  await expect(winBack).toContainText('Counting…');
  counting.resolve();
  await expect(winBack.getByRole('cell', { name: String(MatchingProfiles), exact: true })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('searchbox').fill('free shipping');
  await expect(page.locator('tbody tr')).toHaveText([/Identified from Germany/]);
  await page.keyboard.press('Escape');

  await winBack.getByRole('button', { name: 'Favourite' }).click();
  await show(page, 'Favourites');
  await expect(page.locator('tbody tr')).toHaveText([/Win back/]);

  await winBack.click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Rename segment' }).click();
  await type(page, 'Name', 'Win back soon');
  await page.getByRole('button', { name: 'Actions for Win back soon' }).click();
  await page.getByRole('menuitem', { name: 'Archive segment' }).click();
  await expect(page.getByText('No favourites')).toBeVisible();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(winBack).toBeVisible();
});

test('a name and a description are edited in place, and the history tells', async ({ sample, page }) => {
  await sample.open('/audience/segments');
  await page.getByRole('button', { name: 'Win back', exact: true }).click();
  await expect(heading(page)).toHaveText('Win back');

  await page.keyboard.press('F2');
  await type(page, 'Name', 'nordic newsletter');
  await expect(page.getByRole('alert')).toContainText('already called');
  await sample.cli('segments', 'rename', 'Win back', 'Lapsed');
  await type(page, 'Name', 'Sleepers');
  await expect(page.getByRole('alert')).toContainText('someone changed this to “Lapsed”');
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle(/^Sleepers/);
  await expect(heading(page).getByRole('button')).toBeFocused();

  await page.getByRole('button', { name: /Gave us an email/ }).click();
  await type(page, 'Description', 'For the spring letter');
  await page.getByRole('tab', { name: 'Use and history' }).click();
  await page.getByRole('switch', { name: /Available in visitor groups/ }).click();
  await expect(page.locator('tbody tr')).toHaveText([
    /available in visitor groups/,
    /For the spring letter/,
    /Renamed “Lapsed” to “Sleepers”/,
    /Renamed “Win back” to “Lapsed”/,
    /Created “Win back”/,
  ]);
  await expectAccessible(page);

  await page.getByRole('tab', { name: 'Insights' }).click();
  await expect(page.getByText('only the latest value is kept')).toBeVisible();
  await expect(page.getByRole('columnheader', { name: /^Members/ })).toBeVisible();
  await expectAccessible(page);
});

test('two segments are compared, and their common part is opened and exported', async ({ sample, page }) => {
  const both = await sample.cli(
    ...['profiles', 'query', '--segment', 'Nordic newsletter', '--last-seen', 'earlier', '--top', '3000'],
  );
  await sample.open('/audience/segments');
  await page.getByRole('checkbox', { name: 'Compare Win back' }).check();
  await page.getByRole('checkbox', { name: 'Compare Nordic newsletter' }).check();
  await page.getByRole('button', { name: 'Compare', exact: true }).click();
  await expect(row(page, 'In both').getByRole('cell').nth(1)).toHaveText(String(both.total));
  await expectAccessible(page);

  // The middle of the diagram is where the circles meet.
  await page.getByRole('img', { name: /The overlap/ }).click();
  await expect(heading(page)).toHaveText('In both');
  await page.getByRole('button', { name: 'Export…' }).click();
  await expect(page.getByRole('dialog')).toContainText(`${both.total} profiles`);
  await page.getByRole('radio', { name: /CSV/ }).check();
  await expectAccessible(page);
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export', exact: true }).click();

  const rows = parse(readFileSync(await (await download).path()), { bom: true, columns: true });
  expect(both.total).toBeGreaterThan(0);
  expect(rows.map(({ Email }) => Email)).toEqual(both.items.map(({ Info }) => Info.Email));
});

test('a copy shows what uses it, and gets an earlier rule back', async ({ sample, page }) => {
  await sample.open('/audience/segments');
  await page.getByRole('button', { name: 'Actions for Win back' }).click();
  await page.getByRole('menuitem', { name: 'Duplicate segment' }).click();
  await expect(heading(page)).toHaveText('Win back (2)');
  const rule = page.getByText(/^Rule: /);
  const original = await rule.textContent();

  await page.getByRole('button', { name: 'Edit rules' }).click();
  await page.getByLabel('How the rules combine').first().selectOption('any of these');
  await page.getByRole('button', { name: 'Save rules' }).click();
  await expect(rule).toContainText(' or ');

  await sample.cli('segments', 'create', 'Swedish sleepers', '--segment', 'Win back (2)', '--country', 'SE');
  await page.getByRole('tab', { name: 'Use and history' }).click();
  await expect(page.getByRole('button', { name: 'Swedish sleepers' })).toBeVisible();
  await page.getByRole('button', { name: 'Restore this rule' }).click();
  await expect(rule).toHaveText(original);
  await expect(page.locator('tbody tr')).toHaveText([/Changed the rule/, /Changed the rule/, /Created/]);
});

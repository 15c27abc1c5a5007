import { expect, expectAccessible, test } from './support/test.ts';

const COUNTRIES = ['Sverige', 'SE', 'Deutschland', 'Germany', 'Norge'];

/** As Excel saves it in Sweden. The last person has no address, and markup for a name. */
function contacts(count) {
  const rows = Array.from({ length: count - 1 }, (_, n) => {
    const name = `${n % 10 === 2 ? 'Jürgen Weiß' : 'Kim Lind'} ${String(n).padStart(4, '0')}`;
    return `${name};p${n}@example.com;${COUNTRIES[n % 5]};${n},50`;
  });
  return `\ufeff${['Namn;E-post;Land;Köpt för', ...rows, 'Zed <img src=x>;none;;0'].join('\r\n')}\r\n`;
}

const status = (page) => page.getByRole('main').getByRole('status').filter({ hasText: 'profile' });
const panel = (page) => page.getByRole('region', { name: 'Profile', exact: true });
const heading = (page) => page.getByRole('heading', { level: 1 });

test('import a file, filter it, save a segment, and find it after a restart', async ({ app, page }) => {
  await app.open();
  await app.globalMenu.getByRole('link', { name: 'Audience' }).click();
  await expect(heading(page)).toHaveText('No profiles yet');
  await expectAccessible(page);

  await app.chooseFiles(
    page.getByRole('button', { name: 'Import data…' }),
    app.file('kunder.csv', contacts(101)),
  );
  await page.getByRole('button', { name: 'Review' }).click();
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  const summary = page.getByRole('dialog', { name: 'Imported kunder.csv' });
  await expect(summary).toContainText('Created101');
  await expect(summary).toContainText(/Line 102.*not an email address/);
  await expectAccessible(page);
  await summary.getByRole('button', { name: 'Close' }).click();
  await expect(status(page)).toHaveText('101 profiles');

  await page.getByRole('checkbox', { name: 'Germany 40' }).check();
  await page.getByRole('searchbox').fill('WEISS');
  await expect(status(page)).toHaveText('10 of 101 profiles');
  await expect(page.getByRole('checkbox', { name: 'Sweden 0' })).toBeVisible();
  await page.getByRole('row', { name: /Jürgen Weiß 0092/ }).click();
  await expect(panel(page)).toContainText('Deutschland');
  await expect(panel(page)).toContainText('Köpt för92.5');
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Save as segment…' }).click();
  await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue(
    'Profiles from Germany matching “WEISS”',
  );
  await expectAccessible(page);
  await page.getByRole('textbox', { name: 'Name' }).fill('The Weiß family');
  await page.keyboard.press('Enter');
  await expect(heading(page)).toHaveText('The Weiß family');

  await app.restart('/audience/segments');
  await expect(
    page.getByRole('row', { name: /The Weiß family Is from Germany and matches “WEISS” 10/ }),
  ).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'The Weiß family', exact: true }).click();
  await expect(status(page)).toHaveText('10 profiles');
  await page.goBack();
  await expect(heading(page)).toHaveText('Segments');
});

test('the keyboard reaches the end of a long list, of which little is rendered or fetched', async ({
  app,
  page,
}) => {
  await app.cli('profiles', 'import', app.file('many.csv', contacts(5000)));
  await app.open('/audience');
  await page.getByRole('button', { name: 'Name' }).click();
  await expect(page.getByRole('row').nth(1)).toContainText('Jürgen Weiß 0002');

  await page.getByRole('grid').press('End');
  await expect(page.getByRole('row', { name: /Zed/ })).toBeInViewport({ ratio: 0.9 });
  await page.keyboard.press('Enter');
  await expect(panel(page).getByRole('heading').first()).toHaveText('Zed <img src=x>');
  await expect(page.getByRole('row', { name: /Zed/, selected: true })).toBeInViewport();
  expect(await page.getByRole('row').count()).toBeLessThan(60);
  expect(app.calls.filter((channel) => channel === 'profiles.query').length).toBeLessThan(8);

  await page.keyboard.press('Escape');
  await expect(panel(page)).toBeHidden();
  await expect(page.getByRole('grid')).toBeFocused();
});

test('filters live in the address, and chips take them away', async ({ app, page }) => {
  await app.cli('profiles', 'import', app.file('few.csv', contacts(11)));
  await app.open('/audience?country=NO&country=NONE&seen=nonsense');
  await expect(status(page)).toHaveText('3 of 11 profiles');

  await page.getByRole('button', { name: 'Remove the filter Norway' }).click();
  await expect(status(page)).toHaveText('1 of 11 profiles');
  await page.getByRole('radio', { name: 'Today' }).check();
  await expect(page.getByRole('heading', { name: 'Nobody matches' })).toBeVisible();
  await page.goBack();
  await page.reload();
  await expect(status(page)).toHaveText('1 of 11 profiles');

  await page.getByRole('button', { name: 'Clear filters' }).click();
  await expect(status(page)).toHaveText('11 profiles');
  await app.cli('profiles', 'import', app.file('more.csv', contacts(21)));
  await expect(status(page)).toHaveText('21 profiles');
});

test('a segment is found in the palette, and explored', async ({ sample, page }) => {
  await sample.open('/audience');
  await sample.runFromPalette('win back', 'Win back');
  await expect(heading(page)).toHaveText('Win back');

  await page.getByRole('gridcell').first().click();
  await expect(panel(page).getByRole('listitem').first()).toBeVisible();
  await page.reload();
  await expect(panel(page)).toContainText('Has email');
  await expect(heading(page)).toHaveText('Win back');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Close profile' }).click();
});

test('the palette finds a person without their accents', async ({ app, page }) => {
  await app.cli('profiles', 'import', app.file('few.csv', contacts(11)));
  await app.open('/admin');
  await app.runFromPalette('jurgen', 'Jürgen Weiß 0002');
  await expect(panel(page)).toContainText('p2@example.com');
});

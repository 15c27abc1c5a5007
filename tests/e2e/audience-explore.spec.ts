import { expect, expectAccessible, test } from './support/test.ts';

const status = (page) => page.getByRole('main').getByRole('status').filter({ hasText: 'profile' });

const OLD_EXPORT = [
  'id,last seen,age,job',
  ...Array.from(
    { length: 40 },
    (_, n) => `c${n},1998-0${1 + (n % 6)}-28,${20 + n},${n % 4 ? 'chef' : 'pilot'}`,
  ),
].join('\n');

test('an old export is explored by its own fields, as of its last day', async ({ app, page }) => {
  await app.cli('profiles', 'import', app.file('old.csv', OLD_EXPORT));
  await app.open('/audience');
  await expect(page.getByRole('columnheader')).toHaveText(['Device id', 'age', 'job', 'Last seen (UTC)']);
  await expect(page.getByRole('radio', { name: 'Within 1 week 0' })).toBeVisible();
  await page.getByRole('button', { name: 'View as of then' }).click();
  await expect(page.getByRole('radio', { name: 'Within 1 week 6' })).toBeVisible();

  await page.getByRole('button', { name: 'Filter by a field…' }).click();
  for (const name of ['age', 'job']) await page.getByRole('checkbox', { name, exact: true }).check();
  await page.keyboard.press('Escape');
  await page.getByRole('checkbox', { name: 'pilot 10' }).check();
  await page.getByRole('listbox', { name: 'age' }).focus();
  for (const key of ['Enter', 'ArrowRight', 'ArrowRight', 'Shift+Enter']) await page.keyboard.press(key);
  await expect(status(page)).toHaveText('2 of 40 profiles');

  await page.getByRole('button', { name: 'Choose columns…' }).click();
  await page.getByRole('dialog').getByRole('checkbox', { name: 'job', exact: true }).uncheck();
  await expectAccessible(page);
  await page.reload();
  await expect(page.getByRole('columnheader')).toHaveText(['Device id', 'age', 'Last seen (UTC)']);
  await expect(page.getByRole('button', { name: /^As of .*1998/ })).toBeVisible();
  await page.getByRole('button', { name: 'Show charts' }).click();
  await expect(page.getByRole('region', { name: 'Event types' })).toContainText(
    'No events have been imported.',
  );
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Save as segment…' }).click();
  await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue(
    'Profiles with job pilot and age 20–25',
  );
  await page.keyboard.press('Enter');
  await expect(status(page)).toHaveText('2 profiles');
});

test('a click on a chart leaves as many as its bar showed', async ({ sample, page }) => {
  await sample.open('/audience');
  const bars = [
    page.getByRole('list', { name: 'Event types' }).getByRole('button', { name: /^order/ }),
    page.getByRole('list', { name: 'Countries' }).getByRole('button', { name: /^Sweden/ }),
    page.getByRole('listbox', { name: 'Active profiles over time' }).getByRole('option').nth(-2),
  ];
  for (const bar of bars) {
    await expect(bar).toBeVisible();
    await expect(page.getByRole('main').locator('[aria-busy=true]')).toHaveCount(0);
    const [, count] = /([\d,]+)( profiles?)?$/.exec(
      (await bar.getAttribute('aria-label')) ?? (await bar.textContent()),
    );
    await bar.click();
    await expect(status(page)).toHaveText(`${count} of 3,000 profiles`);
  }
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Remove the filter Did: order' }).click();
  await expect(bars[0]).toHaveAttribute('aria-pressed', 'false');
});

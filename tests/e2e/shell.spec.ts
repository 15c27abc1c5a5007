import { expect, expectAccessible, test } from './support/test.ts';

const requestContext = (page, request) =>
  page.evaluate((request) => {
    document.dispatchEvent(new CustomEvent('/epi/shell/context/request', { detail: [request, 'test'] }));
  }, request);

async function walkEveryScreen(app, page) {
  await app.open();
  const sections = app.globalMenu.getByRole('link');
  await expect(sections).toContainText(['Content', 'Audience', 'Add-ons', 'Admin']);

  for (const name of ['Content', 'Audience', 'Add-ons', 'Admin']) {
    await app.globalMenu.getByRole('link', { name }).click();
    await expect(app.globalMenu.locator('[aria-current]')).toHaveText(name);
    const row = page.getByRole('banner').getByRole('navigation', { name });
    await expect(row).toBeVisible();
    for (const link of await row.locator('a[href^="/"]').all()) {
      await link.click();
      await expect(link).toHaveAttribute('aria-current', 'page');
      await expect(page.getByRole('main').getByRole('heading').first()).toBeVisible();
      await expect(page.getByText('Loading…')).toHaveCount(0);
      await expectAccessible(page);
    }
  }
}

test('every screen of an empty workspace passes axe', ({ app, page }) => walkEveryScreen(app, page));

test('every screen of the sample passes axe', ({ sample, page }) => walkEveryScreen(sample, page));

test('the palette runs commands, says why one cannot run, and gives the focus back', async ({
  app,
  page,
}) => {
  await app.open('/admin');
  const opener = page.getByRole('button', { name: 'Rename workspace…' });
  await opener.focus();
  await page.keyboard.press('ControlOrMeta+k');
  await expect(page.getByRole('dialog', { name: 'Command palette' })).toBeVisible();
  await expectAccessible(page);

  await page.keyboard.type('publish');
  const publish = page.getByRole('option', { name: /^Publish/ }).first();
  await expect(publish).toBeDisabled();
  await publish.click({ force: true });
  await page.getByRole('combobox').fill('zzzz');
  await expect(page.getByText('Nothing matches “zzzz”.')).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('combobox').fill('dark theme');
  await page.keyboard.press('Enter');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(opener).toBeFocused();
});

test('shortcuts work outside text fields, are listed, and can be turned off', async ({ app, page }) => {
  await app.open('/admin');
  await page.keyboard.press('?');
  await expect(page.getByRole('row', { name: /Go to Workspace G then W/ })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await page.keyboard.press('ControlOrMeta+,');
  await page.keyboard.press('F6');
  await expect(page.getByRole('link', { name: 'Sitedeck home' })).toBeFocused();
  await page.keyboard.type('gw');
  await expect(page).toHaveURL(/\/admin$/);

  await page.goBack();
  await page.getByRole('checkbox', { name: 'Use single-key shortcuts' }).uncheck();
  await page.keyboard.type('gw?');
  await expect(page).toHaveURL(/\/admin\/settings$/);
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('the user menu is worked by keyboard', async ({ app, page }) => {
  await app.open('/admin');
  await app.globalMenu.getByRole('button').last().focus();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('menuitem', { name: 'Settings' })).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Settings');
});

test('a DOM event changes the context; Back, Forward and reload follow; a failure keeps it', async ({
  sample,
  page,
}) => {
  const pages = (await sample.cli('content', 'list')).filter(
    ({ kind, url }) => kind === 'page' && url?.startsWith('/en/'),
  );
  const [first, second] = [pages[1], pages.at(-1)];
  const heading = page.getByRole('heading', { level: 1 });
  await sample.open('/admin');
  await page.evaluate(() => {
    window.heard = [];
    for (const name of ['changed', 'requestfailed']) {
      document.addEventListener(`/epi/shell/context/${name}`, ({ detail }) =>
        window.heard.push([name, detail[0]?.name, detail[1]]),
      );
    }
  });

  await requestContext(page, { url: first.url });
  await expect(heading).toHaveText(first.name);
  await requestContext(page, { uri: `epi.cms.contentdata:///${second.id}` });
  await expect(heading).toHaveText(second.name);
  await requestContext(page, { uri: 'epi.cms.contentdata:///999999' });
  await expect(page.getByRole('alert')).toContainText('epi.cms.contentdata:///999999');
  await expect(heading).toHaveText(second.name);
  expect(await page.evaluate(() => window.heard)).toEqual([
    ['changed', first.name, 'test'],
    ['changed', second.name, 'test'],
    ['requestfailed', second.name, 'test'],
  ]);

  await page.goBack();
  await expect(heading).toHaveText(first.name);
  await page.reload();
  await expect(heading).toHaveText(first.name);
  await expect(page).toHaveTitle(new RegExp(`^${first.name}`));
  await page.goForward();
  await expect(heading).toHaveText(second.name);
});

test('a job shows in the top bar and can be cancelled from there', async ({ app, page }) => {
  const rows = Array.from({ length: 600_000 }, (_, index) => `p${index}@example.com,Person ${index}`);
  const file = app.file('many.csv', `Email,Name\n${rows.join('\n')}`);
  await app.open('/admin');
  const reply = page.request.post(`${app.server.url}/api/console/call`, {
    headers: { 'X-Requested-With': 'test' },
    data: { channel: 'profiles.import', input: { files: [{ path: file }] } },
  });

  const jobs = page.getByRole('status', { name: 'Running jobs' });
  await expect(jobs).toContainText('many.csv');
  await jobs.getByRole('button', { name: 'Cancel this job' }).click();

  expect((await (await reply).json()).error.code).toBe('cancelled');
  await expect(jobs).toBeEmpty();
  expect((await app.cli('profiles', 'query')).total).toBe(0);
});

test('a write on the command line shows in the open console', async ({ app, page }) => {
  await app.open('/admin');
  const profiles = page.locator('dt:text-is("Profiles") + dd');
  await expect(profiles).toHaveText('0');
  await app.cli('profiles', 'import', app.file('two.csv', 'Email\na@example.com\nb@example.com\n'));
  await expect(profiles).toHaveText('2');
});

test('an unknown file, an unknown address, a lost server and a missing sign-in each say so', async ({
  app,
  page,
}) => {
  await app.open('/nowhere');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('There is no such screen');
  await app.dropFiles(app.file('report.pdf', '%PDF'));
  await expect(page.getByRole('alert')).toContainText(/report\.pdf is not a kind of file.*\.episerverdata/);
  await app.stop();
  await expect(page.getByText('The connection to Sitedeck is lost.')).toBeVisible();
  await expectAccessible(page);

  await app.open();
  await page.context().clearCookies();
  await page.reload();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Sign in to Sitedeck');
});

test('after a gap in the connection the console catches up by itself', async ({ app, page }) => {
  await page.route('**/announcements', (route) => route.fulfill({ status: 502 }));
  await app.open('/admin');
  const profiles = page.locator('dt:text-is("Profiles") + dd');
  await expect(profiles).toHaveText('0');
  await app.cli('profiles', 'import', app.file('one.csv', 'Email\na@example.com\n'));
  await page.unroute('**/announcements');
  await expect(profiles).toHaveText('1');
  await expect(page.getByText('The connection to Sitedeck is lost.')).toBeHidden();
});

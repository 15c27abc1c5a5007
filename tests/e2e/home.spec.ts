import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { contentScreen, openWith, packageFor } from '../content/support/console.ts';
import { smallSite } from '../content/support/packages.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const card = (page, name) => page.getByRole('main').getByRole('region', { name, exact: true });
const switcher = (page) => page.getByRole('button', { name: /^Workspace: / });
const heading = (page) => page.getByRole('heading', { level: 1 });

test('an empty workspace offers three ways in, and each gives way to its cards', async ({ app, page }) => {
  await app.open();
  await expect(heading(page)).toHaveText('Welcome to Sitedeck');
  const titles = page.getByRole('heading', { level: 2 });
  await expect(titles).toHaveText(['Bring in content', 'Bring in visitors', 'Manage add-ons']);
  await expect(app.globalMenu.getByRole('link')).toHaveText(['Content', 'Audience', 'Add-ons', 'Admin']);
  await expectAccessible(page);

  const importButton = page.getByRole('button', { name: 'Import a content package…' });
  await app.chooseFiles(importButton, await packageFor(app, smallSite()));
  await expect(contentScreen(page).row('News')).toBeVisible();
  await page.getByRole('link', { name: 'Sitedeck home' }).click();
  await expect(card(page, 'Scheduled')).toContainText('Nothing is scheduled');
  await expect(card(page, 'Last backup')).toContainText('never been backed up');
  await app.cli('backup', join(app.folder, 'first.zip'));
  await page.evaluate(() => dispatchEvent(new Event('focus')));
  await expect(card(page, 'Last backup')).toContainText('Backed up');
  await expect(card(page, 'Bring in content')).toBeHidden();

  await app.cli('profiles', 'import', app.file('people.csv', 'Name,Email\nBo Li,bo@post.example\n'));
  await expect(card(page, 'Segment sizes')).toContainText('1 profile, and no segment yet');
  await expect(card(page, 'Bring in visitors')).toBeHidden();
  await expect(card(page, 'Manage add-ons')).toBeVisible();
});

test('each card loads on its own, stays current, and leads to where one acts', async ({ sample, page }) => {
  const { promise: released, resolve: release } = Promise.withResolvers();
  await page.route('**/api/console/call', async (route) => {
    if (route.request().postDataJSON().channel === 'content.brokenLinks') await released;
    await route.continue();
  });
  await sample.open();
  const { items: segments } = await sample.cli('segments', 'list');
  const newsletter = card(page, 'Segment sizes').getByRole('link', { name: /Nordic newsletter/ });
  const { MatchingProfiles } = segments.find(({ Name }) => Name === 'Nordic newsletter');
  await expect(newsletter).toContainText(MatchingProfiles.toLocaleString('en'));
  await expect(card(page, 'Add-on updates')).toContainText('1.2.0 → 1.3.0');
  await expect(card(page, 'Drafts').getByRole('listitem').first()).toContainText('Ready to publish');
  await expect(card(page, 'Broken links')).toContainText('Loading');
  release();
  await expect(card(page, 'Broken links')).toContainText('Every link leads somewhere');
  await expectAccessible(page);

  await sample.cli('content', 'schedule', '/en/about-us/', '2999-01-01');
  await card(page, 'Scheduled')
    .getByRole('link', { name: /About us/ })
    .click();
  await expect(contentScreen(page).title).toHaveText('About us');

  await page.goBack();
  const drafts = Number(await card(page, 'Drafts').locator('strong').innerText());
  await page.getByRole('link', { name: 'All drafts' }).click();
  await expect(page.getByRole('row')).toHaveCount(drafts + 1);

  await page.goBack();
  await card(page, 'Missing translations')
    .getByRole('link', { name: /Swedish/ })
    .click();
  await expect(page.getByLabel('State', { exact: true })).toHaveValue('missing');
  await page.goBack();
  await newsletter.click();
  await expect(heading(page)).toHaveText('Nordic newsletter');
});

test('a user sees only the cards of their roles, and cannot leave the workspace', async ({
  sample,
  page,
}) => {
  await sample.open();
  const post = (route, data) =>
    page.request.post(`${sample.server.url}/api/console/${route}`, {
      data,
      headers: { 'X-Requested-With': 'test' },
    });
  const credentials = { name: 'maja', password: 'four plain words together' };
  await post('call', { channel: 'users.add', input: { ...credentials, roles: ['marketer'] } });
  await page.goto('about:blank');
  await post('sign-in', credentials);
  await page.goto(sample.server.url);
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(['Segment sizes']);
  await expect(page.getByRole('banner')).toContainText('Fjällvind Outdoor');
  await expect(switcher(page)).toBeHidden();
});

test('workspaces are created, opened, switched between and forgotten, and other tabs follow', async ({
  app,
  page,
}) => {
  const dialog = page.getByRole('dialog');
  await app.open();
  const otherTab = await page.context().newPage();
  await otherTab.goto(`${app.server.url}/admin`);
  await expect(switcher(otherTab)).toHaveText('workspace');

  await app.runFromPalette('New workspace');
  await dialog.getByLabel('Name', { exact: true }).fill('<b>Shop</b>');
  await dialog.getByLabel('Folder').fill(app.folder);
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('alert')).toContainText('is not empty');
  await expectAccessible(page);
  await dialog.getByLabel('Folder').fill(join(app.folder, 'shop'));
  await page.keyboard.press('Enter');
  await expect(switcher(page)).toHaveText('<b>Shop</b>');
  await expect(switcher(otherTab)).toHaveText('<b>Shop</b>');
  await otherTab.close();

  await app.runFromPalette('Open workspace');
  await dialog.getByLabel('Folder').fill(app.workspace);
  await page.keyboard.press('Enter');
  await expect(switcher(page)).toHaveText('workspace');

  rmSync(join(app.folder, 'shop'), { recursive: true });
  await switcher(page).click();
  const shop = page.getByRole('menuitem', { name: /Shop/ });
  await expect(shop).toContainText('Missing');
  await expectAccessible(page);
  await shop.click();
  await expect(page.getByRole('menu')).toBeHidden();
  await switcher(page).click();
  await expect(page.getByRole('menuitem').first()).toContainText('Fjällvind Outdoor');
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Explore the sample' }).click();
  await expect(switcher(page)).toHaveText('Fjällvind Outdoor', { timeout: 90_000 });
  await expect(heading(page)).toHaveText('What needs attention');
});

test('an edit that cannot be saved is asked about before a switch', async ({ app, page }) => {
  await openWith(app, smallSite());
  await page.route('**/api/console/call', (route) =>
    route.request().postDataJSON().channel === 'content.save' ? route.abort() : route.continue(),
  );
  await page.getByRole('main').getByRole('textbox', { name: 'Heading' }).fill('Not saved anywhere');
  await app.runFromPalette('New workspace');
  await page.getByRole('dialog').getByLabel('Name', { exact: true }).fill('Shop');
  const question = page.getByRole('dialog', { name: 'Leave unsaved changes?' });
  const create = page.getByRole('button', { name: 'Create', exact: true });
  await create.click();
  await question.getByRole('button', { name: 'Stay here' }).click();
  expect(app.calls).not.toContain('workspaces.create');
  await create.click();
  await question.getByRole('button', { name: 'Discard changes' }).click();
  await expect(switcher(page)).toHaveText('Shop');
});

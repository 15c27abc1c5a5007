import { alteredIn, csvCell, hostile, kindsIn, kindsOf } from '../hostile/text.ts';
import { fillWithHostileText } from '../hostile/workspace.ts';
import { expect, test } from './support/test.ts';

test.describe.configure({ timeout: 400_000 });

/** The kinds of text that each view of the menu shows. Any other view is checked too, for the workspace's name. */
const VIEWS = {
  '/': 'draft segment',
  '/content': 'start draft odd folder block media tab typeLabel author',
  '/content/publishing': 'draft reason',
  '/content/translations': 'start draft odd block',
  '/content/addresses': 'redirect odd',
  '/content/links': 'draft block media',
  '/content/sites': 'site start',
  '/content/types': 'typeLabel type property caption tab',
  '/content/categories': 'category newCat about',
  '/content/visitor-groups': 'group notes segment',
  '/audience': 'person company country eventType',
  '/audience/segments': 'segment purpose country',
  '/audience/definitions': 'shelf eventType',
  '/audience/imports': 'file',
  '/addons': 'addon offer blurb siteDir menu siteMenu',
  '/addons/console': 'addon view command',
  '/addons/feeds': 'feed broken',
  '/addons/site': 'siteDir listed',
  '/addon/installed/main': 'view addon',
  '/admin/api': 'apiKey',
  '/admin/users': 'user role',
  '/admin/audit': 'user role apiKey draft segment package',
};

/** What a reader can see, in text and in fields. */
const shownText = (page) =>
  page.evaluate(() => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    let text = '';
    while (walker.nextNode())
      if (walker.currentNode.parentElement.checkVisibility()) text += walker.currentNode.data;
    const fields = [...document.querySelectorAll('input, textarea')].filter((each) => each.checkVisibility());
    return [text, document.title, ...fields.map(({ value }) => value)].join('\n');
  });

/**
 * Looks at the screen, and at each of its tabs if asked, until all the kinds have been seen. A script that ran,
 * or that the page's policy stopped, would fail the test as an error in the page.
 */
async function expectPlain(page, kinds, { withTabs = false } = {}) {
  const seen = new Set();
  async function look() {
    await expect(page.locator('.mantine-Loader-root')).toHaveCount(0);
    const text = await shownText(page);
    for (const kind of kindsIn(text)) seen.add(kind);
    const made = await page.locator('img[src="x"], [onerror], body script, a[href^="javascript:" i]').count();
    expect.soft({ altered: alteredIn(text), made }, page.url()).toEqual({ altered: [], made: 0 });
  }
  async function lookAround() {
    await look();
    for (const tab of withTabs ? await page.getByRole('tab').all() : []) {
      if (await tab.isVisible()) await tab.click().then(look);
    }
    return [...seen];
  }
  await expect
    .configure({ soft: true })
    .poll(lookAround, page.url())
    .toEqual(expect.arrayContaining(kindsOf(kinds)));
}

async function openHostile(app) {
  await app.open();
  async function post(route, data) {
    const options = { data, headers: { 'X-Requested-With': 'test' }, timeout: 0 };
    return (await app.page.request.post(app.server.url + route, options)).json();
  }
  await app.page.goto('about:blank');
  const ids = await fillWithHostileText(post, app.folder);
  await app.open();
  return ids;
}

/** The addresses in the bar, and in the lists that drop down from it. */
async function addressesIn(bar) {
  const linksIn = (within) =>
    within.locator('a[href^="/"]').evaluateAll((all) => all.map((each) => each.pathname));
  const addresses = await linksIn(bar);
  for (const button of await bar.locator('button[aria-haspopup="menu"]').all()) {
    const menu = bar.page().getByRole('menu');
    await button.click();
    await expect(menu).toBeVisible();
    addresses.push(...(await linksIn(menu)));
    await button.click();
    await expect(menu).toBeHidden();
  }
  return addresses;
}

async function viewsInMenu({ page, globalMenu }) {
  // The logo leads home.
  const views = new Set(['/', ...(await addressesIn(globalMenu))]);
  for (const section of await globalMenu.getByRole('link').all()) {
    await section.click();
    const bar = page.getByRole('navigation', { name: await section.innerText(), exact: true });
    await expect(section).toHaveAttribute('aria-current');
    for (const address of await addressesIn(bar)) views.add(address);
  }
  return [...views];
}

test.use({ viewport: { width: 1920, height: 1200 } });

test('every view of the menu shows markup, quotes and formulas as plain text', async ({ app, page }) => {
  await openHostile(app);
  const views = await viewsInMenu(app);
  expect(views).toEqual(expect.arrayContaining(Object.keys(VIEWS)));
  for (const address of views) {
    await app.open(address);
    await expect(page.getByRole('heading', { level: 1 }).first()).toBeVisible();
    await expectPlain(page, `workspace ${VIEWS[address] ?? ''}`, { withTabs: true });
  }
});

test('so do details, dialogs, the preview, the palette and notices', async ({ app, page }) => {
  const { pageId, ProfileId, SegmentId } = await openHostile(app);
  const press = (name) => page.getByRole('button', { name, exact: true }).last().click();
  const showing = (path, uri) => app.open(`${path}?${new URLSearchParams({ context: uri })}`);
  async function expectInDialog(kinds) {
    await expect(page.getByRole('dialog')).toContainText(hostile(kindsOf(kinds)[0]));
    await expectPlain(page, kinds);
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
  }

  await page.getByRole('button', { name: /^Workspace: / }).click();
  await expectPlain(page, 'workspace');

  await showing('/content', `epi.cms.contentdata:///${pageId}`);
  await expectPlain(page, 'draft page reason author caption value richText', { withTabs: true });
  await press('Preview');
  const preview = page.getByRole('region', { name: 'Preview' });
  for (const kind of ['draft', 'value', 'richText']) await expect(preview).toContainText(hostile(kind));
  await expectPlain(page, '');
  await press('Compare');
  await expectPlain(page, 'page');
  await app.runFromPalette('Access rights');
  await expectInDialog('grantee');
  await app.runFromPalette('Undo history');
  await expectInDialog('package group');
  await page.getByRole('treeitem', { name: 'Trash' }).click();
  await expectPlain(page, 'trashed');

  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('dialog').getByRole('combobox').fill('onerror');
  for (const kind of ['start', 'person', 'segment', 'offer', 'command'])
    await expect(
      page
        .getByRole('option')
        .filter({ hasText: hostile(kind) })
        .first(),
    ).toBeVisible();
  await expectInDialog('draft');

  await showing('/audience', `sitedeck.profile:///${ProfileId}`);
  await expectPlain(page, 'person company device column cell eventType event key payload segment');
  await press('Erase this person…');
  await expectInDialog('person');

  await showing('/audience/segments', `sitedeck.segment:///${SegmentId}`);
  await expectPlain(page, 'segment purpose country person', { withTabs: true });
  await app.runFromPalette('Archive segment');
  await expect(page.locator('.mantine-Notification-root')).toContainText(hostile('segment'));
  await expectPlain(page, '');

  await app.open('/audience/definitions');
  await page.getByText('fd_hostile').click();
  await expectPlain(page, 'summary');
  await page.getByRole('button', { name: /^Run/ }).click();
  await expectPlain(page, 'result device event');

  await app.open('/audience/imports');
  await page.getByText(hostile('file')).click();
  await expectPlain(page, 'problem');
  await app.dropFiles(
    app.file(
      'more.csv',
      `Email,${csvCell(hostile('header'))}\ncy@example.com,${csvCell(hostile('sample'))}\n`,
    ),
  );
  await expectInDialog('header sample');

  await showing('/addons', 'sitedeck.addons.package:///Offered');
  await expectPlain(page, 'offer blurb maker changes', { withTabs: true });
  await press('Install…');
  await expectInDialog('offer');
});

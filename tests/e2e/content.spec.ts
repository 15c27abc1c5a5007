import { bareGuid } from '#shared/content/values.ts';
import { contentScreen, openWith, packageFor } from '../content/support/console.ts';
import { guidOf, page as sitePage, smallSite } from '../content/support/packages.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const NEWS = '/content?context=epi.cms.contentdata:///6';

test('a package is imported, browsed in two languages, and a page renamed and published', async ({
  app,
  page,
}) => {
  const screen = contentScreen(page);
  await app.open('/content');
  await expect(screen.title).toHaveText('No content yet');
  await expectAccessible(page);

  const importButton = page.getByRole('button', { name: 'Import a content package…' });
  await app.chooseFiles(importButton, await packageFor(app, smallSite()));
  await expect(page.getByText('Imported 8 items from site.episerverdata')).toBeVisible();
  await screen.row('News').click();
  await expect(page.getByRole('textbox', { name: 'Main heading' })).toHaveValue('Latest');
  await expect(page.getByRole('tabpanel').getByText('Press', { exact: true })).toBeVisible();

  await screen.switchLanguage('Swedish');
  await expect(screen.title).toHaveText('Nyheter');
  await expect(screen.row('About')).toHaveAccessibleName('About Not in Swedish');
  await page.getByRole('tab', { name: 'Details' }).click();
  await expect(page.getByRole('group', { name: /^Author/ })).toHaveText('Elin');
  await expect(screen.publish).toHaveAccessibleDescription('There are no changes to publish.');

  // Straight from typing to publishing, with no pause for the draft to save itself.
  await screen.name.fill('Reportage');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(screen.versions).toHaveText([/^ReportagePublished/, /^NyheterPreviously published/]);
  await expectAccessible(page);

  const rows = await app.cli('content', 'list');
  expect(rows.filter(({ guid }) => guid === guidOf('News'))).toMatchObject([
    { name: 'News', status: 'Published' },
    { name: 'Reportage', status: 'Published', url: '/sv/nyheter/' },
  ]);
  await page.reload();
  await expect(screen.row('Reportage')).toHaveAttribute('aria-selected', 'true');
  await page.goBack();
  await expect(screen.title).toHaveText('News');
});

test('a rename shows in the tree, the editor and the version list for one call', async ({ app, page }) => {
  const screen = await openWith(app, smallSite(), NEWS);
  await expect(screen.versions).toHaveCount(1);
  await expect(screen.row('News')).toBeVisible();
  await expect(page.getByRole('tabpanel').getByText('Press', { exact: true })).toBeVisible();
  await expect(page.getByRole('navigation', { name: 'Path' })).toHaveText('Start');
  app.calls.length = 0;

  await screen.name.fill('<b>Stories</b> & {{more}}');

  await expect(screen.title).toHaveText('<b>Stories</b> & {{more}}');
  await expect(screen.row('<b>Stories</b> & {{more}}')).toContainText('Draft');
  await expect(screen.versions).toHaveText([/^<b>Stories.*Draft/, /^NewsPublished/]);
  await expect(page).toHaveTitle(/^<b>Stories/);
  expect(app.calls).toEqual(['content.save']);
});

test('typing over a newer change is caught, and the user decides', async ({ app, page }) => {
  const screen = await openWith(app, smallSite(), NEWS);
  const heading = page.getByRole('textbox', { name: 'Main heading' });

  async function typeWhileRenamedTo(text, name) {
    const renameFirst = async (route) => {
      await app.cli('content', 'rename', '6', name);
      await route.continue();
    };
    await expect(heading).toBeVisible();
    await page.route('**/api/console/call', renameFirst, { times: 1 });
    await heading.fill(text);
    await expect(
      page.getByRole('alert').filter({ hasText: 'changed this while you were typing' }),
    ).toBeVisible();
    await expect(screen.title).toHaveText(name);
  }

  await typeWhileRenamedTo('Mine', 'Theirs');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Save my changes anyway' }).click();
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  const saved = await app.cli('content', 'show', '6');
  expect([saved.name, saved.properties.find(({ name }) => name === 'Heading').value]).toEqual([
    'Theirs',
    'Mine',
  ]);

  await typeWhileRenamedTo('Second thoughts', 'Theirs again');
  await page.getByRole('button', { name: 'Discard my changes' }).click();
  await expect(heading).toHaveValue('Mine');
});

test('an earlier version opens read-only and can be published again', async ({ app, page }) => {
  const screen = await openWith(app, smallSite(), NEWS);
  await screen.name.fill('Stories');
  await page.getByRole('button', { name: 'More publishing options' }).click();
  await page.getByRole('menuitem', { name: /^Publish/ }).click();
  await screen.versions.filter({ hasText: 'Previously published' }).click();

  await expect(screen.name).toHaveValue('News');
  await expect(screen.name).not.toBeEditable();
  await page.getByRole('button', { name: 'Publish this version' }).click();
  await expect(screen.versions).toHaveText([/^NewsPublished/, /^StoriesPreviously/, /^NewsPreviously/]);
  await expect(screen.name).toBeEditable();
});

test('content is found from the palette, the search field and a context request', async ({ app, page }) => {
  const screen = await openWith(app, smallSite());
  await expect(screen.title).toHaveText('Start');

  await app.runFromPalette('lag', 'Laget');
  await expect(screen.row('Laget')).toHaveAttribute('aria-selected', 'true');
  await app.runFromPalette('https://www.fjallvind.example/en/plans/', 'Plans');
  await expect(screen.title).toHaveText('Plans');

  await page.getByRole('searchbox', { name: 'Find content' }).fill('logo');
  await page.getByRole('list', { name: 'Matching content' }).getByRole('link').click();
  await expect(screen.title).toHaveText('Logo.png');
  await expectAccessible(page);

  const { versionId } = await app.cli('content', 'show', '/sv/nyheter/');
  await page.evaluate(
    (uri) => document.dispatchEvent(new CustomEvent('/epi/shell/context/request', { detail: [{ uri }] })),
    `epi.cms.contentdata:///6_${versionId}`,
  );
  await expect(screen.title).toHaveText('Nyheter');
  await screen.name.pressSequentially('Nya ');
  await expect(screen.versions).toHaveText([/^Nya NyheterDraft/, /^NyheterPublished/]);
  await expect(screen.name).toBeFocused();

  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.getByRole('toolbar').getByRole('button', { name: 'Copy address' }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('/sv/nyheter/');
});

test('HTML that cannot be edited is shown as plain structure, and its permanent links lead on', async ({
  app,
  page,
}) => {
  const Body = `<h2 style="color:red" onclick="document.title = 'ran'">Hello</h2><script>document.title = 'ran'</script>
    <img src="/picture.png" alt="A view">
    <a href="~/link/${bareGuid(guidOf('Start'))}.aspx">home</a> <a href="~/link/${bareGuid(guidOf('Lost'))}.aspx">lost</a>`;
  const screen = await openWith(
    app,
    [sitePage('Start', 'root'), sitePage('Rich', 'trash', { languages: { en: { values: { Body } } } })],
    NEWS,
  );
  const body = page.getByRole('group', { name: 'Body' });

  await expect(body).toHaveText('Hello A view home lost (link to content that is not here)');
  await expect(body.locator('img, script, [style*="red"]')).toHaveCount(0);
  await body.getByRole('link', { name: 'home' }).click();
  await expect(screen.title).toHaveText('Start');
});

test('a bad file is refused by name, and warnings are shown after an import', async ({ app, page }) => {
  await app.open('/content');
  await app.dropFiles(app.file('notes.episerverdata', 'Only text'));
  await expect(page.getByText('notes.episerverdata: this is not an EPiServer package')).toBeVisible();
  await expect(contentScreen(page).title).toHaveText('No content yet');

  await app.dropFiles(await packageFor(app, [sitePage('Orphan', 'Elsewhere')]));
  await expect(page.getByRole('dialog', { name: 'Imported, with warnings' })).toContainText(
    'put under the root',
  );
  await expectAccessible(page);
});

test('the sample site is accessible, in the Swedish interface too', async ({ sample, page }) => {
  const screen = contentScreen(page);
  await sample.open('/content');
  await expect(screen.title).toHaveText('Fjällvind Outdoor');
  await expect(page.getByRole('group', { name: 'Picture' }).locator('img')).toHaveJSProperty(
    'naturalWidth',
    480,
  );
  await screen.row('Guides').click();
  await screen.row('Allemansrätten på fjället').click();
  await expect(page.getByText('This does not exist in English.')).toBeVisible();
  await expectAccessible(page);

  await page.keyboard.press('ControlOrMeta+,');
  await page.getByText('Svenska').click();
  await page.goBack();
  await expect(page.getByText('Det här finns inte på engelska.')).toBeVisible();
});

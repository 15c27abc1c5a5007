import { contentScreen } from '../content/support/console.ts';
import { expect, expectAccessible, test } from '../e2e/support/test.ts';
import { realJson, realPath } from '../support/real-data.ts';

for (const [name, answers] of Object.entries(realJson('content', 'answers.json').packages)) {
  test(`${name} is imported, browsed, and a page renamed and published`, async ({ app, page }) => {
    const screen = contentScreen(page);
    const [startGuid] = answers.startPages;
    const start = answers.pages.find(({ guid }) => guid === startGuid);
    // The answers give an order only where there is more than one child.
    const children =
      answers.childOrder.find(({ parentGuid }) => parentGuid === startGuid)?.order.flat() ??
      answers.pages.filter(({ parentGuid }) => parentGuid === startGuid);

    await app.open('/content');
    await app.chooseFiles(page.getByRole('button', { name: /^Import a content/ }), realPath('content', name));
    await expect(page.getByText(`Imported ${answers.items} items`)).toBeVisible();
    if (answers.blobs.missing.length > 0)
      await page.getByRole('dialog').getByRole('button', { name: 'Close' }).click();

    await expect(screen.title).toHaveText(start.languages[start.masterLanguage].name);
    await expect(screen.tree.locator('[aria-level="2"]')).toContainText(children.map((child) => child.name));
    await expectAccessible(page);

    await screen.tree.locator('[aria-level="2"]').first().click();
    await expect(screen.title).toHaveText(children[0].name);
    await screen.name.fill('Renamed in Sitedeck');
    await expect(screen.row('Renamed in Sitedeck')).toContainText('Draft');
    await screen.publish.click();
    await expect(screen.versions.first()).toHaveText(/^Renamed in SitedeckPublished/);

    expect(await app.cli('content', 'show', children[0].guid)).toMatchObject({
      name: 'Renamed in Sitedeck',
      status: 'Published',
    });
  });
}

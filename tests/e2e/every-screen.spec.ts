import { screensInMenu } from './support/screens.ts';
import { expect, test } from './support/test.ts';

/** 1280×720 at 200% zoom. */
const ZOOMED = { width: 640, height: 360 };
const MAX_TAB_STOPS = 40;

/** What is wrong with the control that has the focus: null if nothing, and 'end' once Tab has left the view. */
function faultOfFocus() {
  const control = document.activeElement;
  if (!control.closest('main')) return 'end';
  // A switch or a radio button is drawn by its label.
  const drawn =
    control.offsetWidth > 1 && !control.matches('[role=switch]') ? control : control.parentElement;
  const isSeen = [...drawn.getClientRects()].some(({ left, top, width, height }) =>
    [0.02, 0.25, 0.5, 0.75].some((part) =>
      drawn.parentElement.contains(document.elementFromPoint(left + width * part, top + height * part)),
    ),
  );
  return isSeen ? null : `out of sight: ${control.outerHTML.slice(0, 160)}`;
}

test.describe('in Swedish, whose words are the longer', () => {
  test.use({ locale: 'sv-SE' });

  test('at 200% zoom every screen fits, and Tab brings each control into sight', async ({ sample, page }) => {
    test.slow();
    await sample.open();
    const screens = ['/', ...(await screensInMenu(page))];
    expect(screens.length).toBeGreaterThan(20);
    await page.setViewportSize(ZOOMED);

    for (const screen of screens) {
      await page.goto(sample.server.url + screen);
      await expect(page.getByRole('heading', { level: 1 }), screen).toBeVisible();
      await expect(page.locator('main [aria-busy=true]'), screen).toHaveCount(0);
      const widths = await page.evaluate(() =>
        ['html', 'header', 'main'].map((name) => document.querySelector(name).scrollWidth),
      );
      expect.soft(Math.max(...widths), `${screen} scrolls sideways`).toBe(ZOOMED.width);
      expect.soft(await page.locator('body').innerText(), screen).not.toMatch(/\b[a-z-]+:[a-z]+\.[a-z]/);

      await page.locator('main').focus();
      for (let stop = 0; stop < MAX_TAB_STOPS; stop++) {
        await page.keyboard.press('Tab');
        const fault = await page.evaluate(faultOfFocus);
        if (fault === 'end') break;
        expect.soft(fault, screen).toBeNull();
      }
    }
  });
});

test('at 200% zoom the tree folds to a strip, and the menu keeps its last items under More', async ({
  sample,
  page,
}) => {
  await page.setViewportSize(ZOOMED);
  await sample.open('/content');
  const strip = page.getByRole('button', { name: 'Navigation', exact: true });
  const name = page.getByRole('textbox', { name: 'Name', exact: true });
  await expect(strip).toHaveAttribute('aria-expanded', 'false');
  expect((await name.boundingBox()).width).toBeGreaterThan(500);

  await strip.click();
  await page.getByRole('treeitem', { name: 'Products' }).click();
  await expect(name).toHaveValue('Products');
  await expect(strip).toHaveAttribute('aria-expanded', 'true');
  await name.click({ position: { x: 450, y: 10 } });
  await expect(strip).toHaveAttribute('aria-expanded', 'false');

  await page.keyboard.press('Shift+F6');
  await expect(page.getByRole('treeitem', { name: 'Products' })).toBeFocused();
  await expect(strip).toHaveAttribute('aria-expanded', 'true');
  await page.keyboard.press('F6');
  await expect(strip).toHaveAttribute('aria-expanded', 'false');

  await page.getByRole('navigation', { name: 'Content' }).getByRole('button', { name: 'More' }).click();
  await page.getByRole('menuitem', { name: 'Categories' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Categories');
});

import { expect } from '@playwright/test';

/** The address of every screen that the menu offers. It needs a window wide enough for the whole menu. */
export async function screensInMenu(page) {
  const addressesIn = (links) => links.evaluateAll((all) => all.map((link) => link.getAttribute('href')));
  const [globalMenu, sectionMenu] = [0, 1].map((index) => page.locator('header nav').nth(index));
  const found = await addressesIn(globalMenu.getByRole('link'));
  for (const section of await globalMenu.getByRole('link').all()) {
    await section.click();
    await expect(section).toHaveAttribute('aria-current');
    found.push(...(await addressesIn(sectionMenu.getByRole('link'))));
    for (const list of await sectionMenu.locator('[aria-haspopup=menu]').all()) {
      await list.click();
      await expect(page.getByRole('menu')).toBeVisible();
      found.push(...(await addressesIn(page.getByRole('menu').locator('a'))));
      await page.keyboard.press('Escape');
      await expect(page.getByRole('menu')).toBeHidden();
    }
  }
  return [...new Set(found)].filter((address) => address.startsWith('/'));
}

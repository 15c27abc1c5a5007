import { expect } from './support/test.ts';

async function giveFolder(page, button, folder) {
  await page.getByRole('button', { name: button }).click();
  await page.getByRole('dialog').getByRole('textbox').fill(folder);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
}

/** From an empty store. */
export async function attachSiteAndAddFeed(page, site, feed) {
  await giveFolder(page, 'Attach a site…', site);
  await giveFolder(page, 'Add a feed…', feed);
}

export function rowOf(page, group, text) {
  return page
    .getByRole('region', { name: group, exact: true })
    .getByRole('listitem')
    .filter({ hasText: text });
}

/** The package column of the plan's steps. */
export function plannedPackages(page) {
  return page.getByRole('table', { name: 'Changes' }).locator('td:nth-child(2)');
}

// The built page in a browser, joined through the built preload to the built main bundle on the fake Electron.
import { join } from 'node:path';
import { writeFeed } from '../addons/support.ts';
import { clickItem, findItem } from '../hosts/desktop/fake/menu.ts';
import { plannedPackages } from './addons-steps.ts';
import { test } from './support/desktop.ts';
import { expect } from './support/test.ts';

test('the native menu has the sections of the bar, and leads to their views', async ({
  desktop,
  app,
  page,
}) => {
  await desktop.show();
  // Between File, Edit and View, and the user's menu.
  const sections = desktop.menu.slice(3, -1).map(({ label }) => label);
  const links = await app.globalMenu.getByRole('link').allInnerTexts();
  expect(sections).toEqual(links.slice(0, links.indexOf('Admin') + 1));

  clickItem(desktop.menu, 'Admin', 'Settings');
  await expect(page.getByRole('heading', { name: 'Settings' })).toBeVisible();
  await expect.poll(() => findItem(desktop.menu, 'Admin', 'Settings').checked).toBe(true);
});

test('a command in the native menu runs in the page', async ({ desktop, page }) => {
  await desktop.show();
  const palette = findItem(desktop.menu, 'View').submenu.find((item) => item.accelerator === 'CmdOrCtrl+K');
  clickItem(desktop.menu, 'View', palette.label);
  await expect(page.getByRole('dialog').getByRole('combobox')).toBeFocused();
});

test('the window follows the theme and the language chosen in the page', async ({ desktop, page }) => {
  await desktop.show('/admin/settings');
  await page.getByText('Dark', { exact: true }).click();
  await expect.poll(() => desktop.theme.themeSource).toBe('dark');
  await page.getByText('Svenska', { exact: true }).click();
  await expect.poll(() => desktop.menu[0].label).toBe('Arkiv');
  expect(findItem(desktop.menu, 'Redigera', 'Klistra in').role).toBe('paste');
});

test('files reach their importer when opened with the app, chosen or dropped', async ({
  desktop,
  app,
  page,
}) => {
  // Only the main process can tell what is wrong with these, so the message shows that the path got there.
  const [opened, chosen, dropped] = ['opened', 'chosen', 'dropped'].map((name) =>
    app.file(`${name}.episerverdata`, ''),
  );
  const expectRead = (name) =>
    expect(page.getByText(`${name}.episerverdata: the file is empty`)).toBeVisible();

  desktop.emit('open-file', {}, opened);
  await desktop.show();
  await expectRead('opened');

  desktop.answers.push([chosen]);
  const open = findItem(desktop.menu, 'File').submenu.find((item) => item.accelerator === 'CmdOrCtrl+O');
  clickItem(desktop.menu, 'File', open.label);
  await expectRead('chosen');

  await page.evaluate(
    (path) => Object.assign(window, { pathsOnDisk: { 'dropped.episerverdata': path } }),
    dropped,
  );
  await app.dropFiles(dropped);
  await expectRead('dropped');
});

test('a write from the command line shows in the window', async ({ desktop, app, page }) => {
  await desktop.show('/admin');
  await app.cli(
    'profiles',
    'import',
    app.file(
      'people.csv',
      `Email\n${Array.from({ length: 137 }, (_, index) => `p${index}@post.example`).join('\n')}`,
    ),
  );
  await expect(page.getByText('137', { exact: true })).toBeVisible();
});

test('the File menu opens a workspace from a folder dialog, and a recent one', async ({
  app,
  desktop,
  page,
}) => {
  const shown = page.getByRole('button', { name: /^Workspace: / });
  const other = join(app.folder, 'other');
  await app.cli('workspaces', 'create', other, '--name', 'R&D');
  await desktop.show();
  desktop.answers.push([other]);
  clickItem(desktop.menu, 'File', 'Open workspace…');
  await expect(shown).toHaveText('R&D');

  const recent = () =>
    findItem(desktop.menu, 'File').submenu.find(({ submenu }) => submenu)?.submenu[0].label;
  await expect.poll(recent).toBe('Switch to workspace');
  clickItem(desktop.menu, 'File', 'Recent workspaces', 'Switch to workspace');
  await expect(shown).toHaveText('workspace');
});

test('a package opened from a file manager is offered for install', async ({ app, desktop, page }) => {
  const feed = await writeFeed(join(app.folder, 'feed'), [{ id: 'Solo', version: '1.0' }]);
  desktop.emit('open-file', {}, join(feed, 'Solo.1.0.nupkg'));
  await desktop.show();
  await expect(plannedPackages(page)).toHaveText(['Solo']);
});

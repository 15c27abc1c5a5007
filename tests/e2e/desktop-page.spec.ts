// The built page in a browser, joined through the built preload to the built main bundle on the fake Electron.
import { readFileSync } from 'node:fs';
import { launchBuiltApp } from '../hosts/desktop/fake/launch.ts';
import { clickItem, findItem } from '../hosts/desktop/fake/menu.ts';
import { test as base, expect } from './support/test.ts';

/** A browser knows no custom scheme. Requests for this origin are answered here and never leave it. */
const ORIGIN = 'https://sitedeck.invalid';

function runPreload(source) {
  const listeners = new Set();
  window.deliver = (...args) => {
    for (const listener of listeners) listener({}, ...args);
  };
  const electron = {
    contextBridge: { exposeInMainWorld: (name, api) => Object.assign(window, { [name]: api }) },
    ipcRenderer: {
      invoke: (...args) => window.invokeMain(...structuredClone(args)),
      on: (_, listener) => listeners.add(listener),
      removeListener: (_, listener) => listeners.delete(listener),
    },
    webUtils: { getPathForFile: (file) => window.pathsOnDisk[file.name] ?? '' },
  };
  source(() => electron);
}

const test = base.extend({
  desktop: async ({ app, page }, use) => {
    const desktop = await launchBuiltApp({ home: app.folder, args: [`--workspace=${app.workspace}`] });
    await page.route(`${ORIGIN}/**`, async (route) => {
      const request = new Request(route.request().url().replace(ORIGIN, 'sitedeck://app'));
      const response = await desktop.protocols.get('sitedeck')(request);
      const body = Buffer.from(await response.arrayBuffer());
      await route.fulfill({ status: response.status, headers: Object.fromEntries(response.headers), body });
    });
    await page.exposeFunction('invokeMain', (...args) => desktop.invoke(desktop.window.frame, ...args));
    const preload = readFileSync(desktop.window.options.webPreferences.preload, 'utf8');
    await page.addInitScript(`(${runPreload})((require) => {${preload}})`);
    desktop.window.page.receive = (_, args) =>
      void page.evaluate((args) => window.deliver(...args), args).catch(() => {});

    desktop.show = async (path = '/') => {
      await page.goto(ORIGIN + path);
      await expect.poll(() => desktop.menu).not.toBeNull();
    };
    await use(desktop);
    await page.goto('about:blank');
    await desktop.close();
  },
});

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

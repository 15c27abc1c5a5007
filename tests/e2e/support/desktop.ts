import { readFileSync } from 'node:fs';
import { launchBuiltApp } from '../../hosts/desktop/fake/launch.ts';
import { test as base, expect } from './test.ts';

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

export const test = base.extend({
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

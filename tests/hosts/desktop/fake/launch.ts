import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { compileFunction } from 'node:vm';
import { createFakeElectron } from './electron.ts';

/**
 * Runs the built main bundle in this process against the fake, until its page has loaded or it has exited.
 * `home` takes the place of the per-user data folder, and `root` is the folder with package.json.
 */
export async function launchBuiltApp(options) {
  const { home, args = [], root = resolve('.'), platform = 'linux', locale = 'en-GB' } = options;
  const { isPackaged = false, beforeReady } = options;
  const { electron, state } = createFakeElectron({ platform, locale });
  const entry = join(root, JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).main);
  const printed = [];
  const print = (text) => printed.push(String(text));
  const scope = {
    require: (name) => (name === 'electron' ? electron : createRequire(entry)(name)),
    exports: {},
    __filename: entry,
    __dirname: dirname(entry),
    console: { log: print, error: print },
    process: {
      platform,
      argv: isPackaged ? ['sitedeck', ...args] : ['electron', root, ...args],
      defaultApp: isPackaged ? undefined : true,
    },
  };

  const earlierHome = process.env.SITEDECK_HOME;
  process.env.SITEDECK_HOME = home;
  try {
    compileFunction(readFileSync(entry, 'utf8'), Object.keys(scope), { filename: entry })(
      ...Object.values(scope),
    );
  } finally {
    if (earlierHome === undefined) delete process.env.SITEDECK_HOME;
    else process.env.SITEDECK_HOME = earlierHome;
  }
  beforeReady?.(state);
  state.becomeReady();
  while (state.exitStatus === null && !state.window?.page) await sleep(5);

  return Object.assign(state, {
    printed,
    /** What the page now showing sees as `window.sitedeckDesktop`. */
    bridge: () => state.window.page.globals.sitedeckDesktop,
    /** Quits as a user would, and fails if the app broke a rule of Electron's at any time. */
    async close() {
      if (state.exitStatus === null) state.quit();
      await state.exited;
      if (state.brokenRules.length > 0) throw new Error(`Broken rules: ${state.brokenRules.join('; ')}`);
    },
  });
}

import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { openTestCore } from '../../support/core.ts';
import { tempFile, tempFolder } from '../../support/folders.ts';
import { eventsOf, launchApp, presentation, settle } from './support.ts';

async function workspaceOf(app) {
  return (await app.bridge().send({ channel: 'workspace.get' })).value.items[0];
}

async function filesOnPresenting(app) {
  const events = eventsOf(app);
  await app.bridge().present(presentation());
  await settle(app);
  return events.flatMap((event) => event.paths);
}

describe('starting', () => {
  test('opens the same default workspace as the command line', async () => {
    const home = tempFolder();
    expect((await workspaceOf(await launchApp({ home }))).folder).toBe(join(home, 'workspace'));
  });

  test('takes a workspace and a time, among switches of Chromium', async () => {
    const folder = join(tempFolder(), 'åäö = new');
    const app = await launchApp({
      args: ['--lang=sv', `--workspace=${folder}`, '--now=2024-02-29T08:00:00'],
    });
    expect(await workspaceOf(app)).toMatchObject({ folder, createdAt: '2024-02-29T08:00:00.000Z' });
  });

  test('has the saved theme before the page shows, and remembers its bounds', async () => {
    const core = await openTestCore();
    await core.call('profile.save', { theme: 'dark' });
    const app = await launchApp({ args: ['--workspace', core.workspace.paths.root] });
    expect(app.theme.themeSource).toBe('dark');
    expect(app.window.options).toMatchObject({ name: expect.any(String), windowStatePersistence: true });
    expect(existsSync(app.window.options.icon)).toBe(true);
  });

  test.each([
    [() => ['--now=yesterday'], /--now needs an ISO date or time, not "yesterday"/],
    [() => ['--workspace'], /--workspace needs a folder/],
    [() => ['--workspace', tempFile('taken', 'x')], /Cannot open .*taken: a file is in the way/],
    [
      () => ['--workspace', join(tempFile('site.db', 'x'.repeat(999)), '..')],
      /site\.db: it is not a database/,
    ],
  ])('shows why it cannot start, and exits with 1 (%#)', async (args, message) => {
    const app = await launchApp({ args: args() });
    expect(await app.exited).toBe(1);
    expect(app.dialogs).toEqual([
      { title: 'Sitedeck could not start', message: expect.stringMatching(message) },
    ]);
    expect(app.printed).toEqual([expect.stringMatching(message)]);
    expect(app.window).toBeNull();
  });

  test('shows and logs a preload that fails', async () => {
    const [root, home] = [tempFolder(), tempFolder()];
    for (const path of ['out', 'package.json']) cpSync(path, join(root, path), { recursive: true });
    symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction');
    writeFileSync(join(root, 'out/preload/preload.cjs'), 'throw new Error("half a file")');
    const app = await launchApp({ root, home });
    expect(await app.exited).toBe(1);
    expect(app.dialogs[0].message).toMatch(/could not be loaded: .*half a file/);
    expect(readFileSync(join(home, 'workspace/sitedeck.log'), 'utf8')).toContain('half a file');
  });

  test('--smoke waits for the page, asks a worker and exits with 0', async () => {
    const app = await launchApp({ args: ['--smoke'] });
    await app.bridge().send({ channel: 'workspace.usage' });
    expect(app.exitStatus).toBeNull();
    await app.bridge().present(presentation());
    expect(await app.exited).toBe(0);
    expect(app.printed).toEqual([expect.stringMatching(/passed.*site\.db and audience\.db/)]);
  });
});

describe('files opened with the app', () => {
  test.each([false, true])('wait for the page, as absolute paths (packaged: %s)', async (isPackaged) => {
    const linked = tempFile('my site.episerverdata', 'x');
    const app = await launchApp({ isPackaged, args: ['people.csv', pathToFileURL(linked).href] });
    expect(await filesOnPresenting(app)).toEqual([resolve('people.csv'), linked]);
    expect(await filesOnPresenting(app)).toEqual([]);
  });

  test('arrive from macOS even before the app is ready', async () => {
    const app = await launchApp({
      platform: 'darwin',
      beforeReady: ({ emit }) => expect(emit('open-file', {}, '/early.csv')).toBe(true),
    });
    expect(await filesOnPresenting(app)).toEqual(['/early.csv']);
  });

  test('wait again while the page reloads', async () => {
    const app = await launchApp();
    await app.bridge().present(presentation());
    await app.window.load();
    app.emit('open-file', {}, '/late.csv');
    await settle(app);
    expect(await filesOnPresenting(app)).toEqual(['/late.csv']);
  });
});

describe('a second start', () => {
  test('on the same workspace hands over its files, raises the first window and ends', async () => {
    const home = tempFolder();
    const first = await launchApp({ home });
    first.window.isMinimized = true;
    const second = await launchApp({ home, args: ['more.csv'] });
    expect(second).toMatchObject({ exitStatus: 0, window: null, dialogs: [] });
    expect(first.window).toMatchObject({ isMinimized: false, focusCount: 1 });
    expect(await filesOnPresenting(first)).toEqual([resolve('more.csv')]);
  });

  test('on another workspace gets a window of its own', async () => {
    const [home, folder] = [tempFolder(), tempFolder()];
    const first = await launchApp({ home });
    const second = await launchApp({ home, args: [`--workspace=${folder}`, 'more.csv'] });
    expect((await workspaceOf(second)).folder).toBe(folder);
    expect(await filesOnPresenting(first)).toEqual([]);
    expect(await filesOnPresenting(second)).toEqual([resolve('more.csv')]);
  });

  test('never counts as a passed smoke test', async () => {
    const home = tempFolder();
    await launchApp({ home });
    expect(await launchApp({ home, args: ['--smoke'] })).toMatchObject({ exitStatus: 1, dialogs: [] });
  });
});

test.each(['linux', 'darwin'])(
  'closing the window closes the databases and quits on %s',
  async (platform) => {
    const folder = tempFolder();
    const app = await launchApp({ platform, args: [`--workspace=${folder}`] });
    await app.bridge().send({ channel: 'workspace.usage' });
    expect(readdirSync(folder)).toContain('site.db-wal');
    app.window.close();
    expect(await app.exited).toBe(0);
    expect(readdirSync(folder).sort()).toEqual(['audience.db', 'site.db']);
  },
);

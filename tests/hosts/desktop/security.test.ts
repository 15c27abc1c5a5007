import { expect, test } from 'vitest';
import { IPC } from '#shared/desktop.ts';
import { launchApp, presentation, settle } from './support.ts';

const CONSOLE = 'sitedeck://app/content';
const OUTSIDE = 'https://fjallvind.example/';

test('the page is sandboxed, and gets only the bridge', async () => {
  const app = await launchApp();
  expect(app.window.options.webPreferences).toEqual({
    preload: expect.stringMatching(/preload\.cjs$/),
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    spellcheck: false,
  });
  expect(Object.keys(app.window.page.globals)).toEqual(['sitedeckDesktop']);
  expect(app.session).toMatchObject({ spellCheck: false, spellCheckLanguages: [] });
});

test('a listener gets the event alone, and can be removed', async () => {
  const app = await launchApp();
  const heard = [];
  const stop = app.bridge().onEvent((...args) => heard.push(args));
  await app.bridge().present(presentation());
  app.emit('open-file', {}, '/a.csv');
  await settle(app);
  stop();
  app.emit('open-file', {}, '/b.csv');
  await settle(app);
  expect(heard).toEqual([[{ type: 'files', paths: ['/a.csv'] }]]);
});

test('the scheme serves the console under its content policy, and nothing else', async () => {
  const app = await launchApp();
  const get = (url) => app.protocols.get('sitedeck')(new Request(url));
  expect(app.schemes).toEqual([
    { scheme: 'sitedeck', privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  const page = await get(CONSOLE);
  expect(page.headers.get('Content-Security-Policy')).toContain("script-src 'self';");
  const script = await get(new URL(/src="([^"]+\.js)"/.exec(await page.text())[1], CONSOLE));
  expect(script.headers.get('Content-Type')).toMatch(/^text\/javascript/);
  expect((await get('sitedeck://other/')).status).toBe(404);
  expect((await get('sitedeck://app/..%2F..%2Fpackage.json')).status).toBe(404);
});

test.each([
  ['a frame that is gone', null],
  ['a frame inside the console', { parent: {}, url: CONSOLE }],
  ['another host', { parent: null, url: 'sitedeck://app.example/' }],
  ['another scheme', { parent: null, url: 'https://app/' }],
  ['no address', { parent: null, url: '' }],
])('IPC refuses %s', async (_, frame) => {
  const app = await launchApp();
  for (const channel of [IPC.call, IPC.chooseFiles, IPC.chooseFolder, IPC.present]) {
    await expect(app.invoke(frame, channel, { channel: 'workspace.get' })).rejects.toThrow(
      "Only the console's own page",
    );
  }
});

test('the window never leaves the console, and only web addresses reach the browser', async () => {
  const app = await launchApp();
  const isStopped = (url, isMainFrame = true) => app.window.emit('will-frame-navigate', { url, isMainFrame });
  expect(isStopped(CONSOLE)).toBe(false);
  expect(isStopped(`${OUTSIDE}from-a-frame`, false)).toBe(true);
  for (const url of [OUTSIDE, 'file:///dropped.html', 'mailto:a@fjallvind.example', 'about:blank', '::']) {
    expect(isStopped(url)).toBe(true);
    expect(app.window.openWindow({ url })).toEqual({ action: 'deny' });
  }
  expect(app.openedInBrowser).toEqual([OUTSIDE, OUTSIDE]);
});

test('the one permission granted is copying, to the console itself', async () => {
  const { session } = await launchApp();
  const answers = (permission, requestingUrl, isMainFrame = true) => {
    const given = [session.check(null, permission, '', { requestingUrl, isMainFrame })];
    session.request(null, permission, (answer) => given.push(answer), { requestingUrl, isMainFrame });
    return given;
  };
  expect(answers('clipboard-sanitized-write', CONSOLE)).toEqual([true, true]);
  expect(answers('clipboard-sanitized-write', CONSOLE, false)).toEqual([false, false]);
  expect(answers('clipboard-sanitized-write', OUTSIDE)).toEqual([false, false]);
  for (const permission of ['clipboard-read', 'media', 'geolocation', 'notifications', 'openExternal']) {
    expect(answers(permission, CONSOLE)).toEqual([false, false]);
  }
});

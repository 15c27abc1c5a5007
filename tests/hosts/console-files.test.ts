import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { serveConsoleFile } from '../../electron/hosts/console-files.ts';
import { tempFolder } from '../support/folders.ts';

const FILES = {
  'renderer/index.html': 'page',
  'renderer/assets/main-abc.js': 'script',
  'renderer/assets/å b.woff2': 'font',
  'renderer-private/note.txt': 'outside',
  'note.txt': 'outside',
};

function get(path, method = 'GET') {
  const root = tempFolder();
  for (const [name, content] of Object.entries(FILES)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return serveConsoleFile(join(root, 'renderer'), new Request(`sitedeck://app${path}`, { method }));
}

test.each([
  ['/', 'page', 'text/html', 'no-cache'],
  ['/content?context=a:///1', 'page', 'text/html', 'no-cache'],
  ['/addons/Fjallvind.Maps', 'page', 'text/html', 'no-cache'],
  ['/assets/main-abc.js', 'script', 'text/javascript', 'immutable'],
  ['/assets/%C3%A5%20b.woff2', 'font', 'font/woff2', 'immutable'],
])('%s is the %s', async (path, body, type, caching) => {
  const response = await get(path);
  expect(await response.text()).toBe(body);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-type': expect.stringContaining(type),
    'cache-control': expect.stringContaining(caching),
    'content-security-policy': expect.stringMatching(/^default-src 'none'; script-src 'self';/),
  });
});

test.each([
  '/../note.txt',
  '/%2e%2e/note.txt',
  '/..%2Fnote.txt',
  '/..%5Cnote.txt',
  '/assets/..%2F..%2Fnote.txt',
  '/..%2Frenderer-private/note.txt',
  '/..%252Fnote.txt',
  '/..%2Fnote.txt%00.js',
])('%s does not leave the folder', async (path) => {
  expect(['Not found', 'page']).toContain(await (await get(path)).text());
});

test.each([
  ['GET', '/assets/gone.js'],
  ['GET', '/assets/'],
  ['GET', '/%E0%A4%A'],
  ['POST', '/'],
])('%s %s is not found', async (method, path) => {
  expect((await get(path, method)).status).toBe(404);
});

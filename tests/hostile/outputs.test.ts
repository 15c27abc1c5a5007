import { randomUUID } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parseXml } from '#core/files/xml.ts';
import { withZipBytes } from '#core/files/zip.ts';
import { openCore } from '#core/root/open-core.ts';
import { startServer } from '../../electron/hosts/http/server.ts';
import { guidOf } from '../content/support/packages.ts';
import { KEY, serveForTest, WITH_KEY } from '../hosts/http/support.ts';
import { cliFor } from '../support/cli.ts';
import { openTestCore } from '../support/core.ts';
import { tempFile } from '../support/folders.ts';
import { alteredIn, hostile, hostileBytes, kindsIn, kindsOf } from './text.ts';
import { fillWithHostileText } from './workspace.ts';

let folder = null;
let made = null;
beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'sitedeck test-'));
  const workspace = join(folder, 'workspace');
  const core = await openCore(workspace);
  const server = await startServer(core, { host: '127.0.0.1', port: 0, apiKey: KEY });
  async function post(route, given) {
    const body = given.channel ? JSON.stringify(given) : given;
    return (await fetch(server.url + route, { method: 'POST', headers: WITH_KEY, body })).json();
  }
  try {
    made = { workspace, ...(await fillWithHostileText(post, folder)) };
  } finally {
    await server.close().then(core.close);
  }
}, 180_000);
afterAll(() => rmSync(folder, { recursive: true }));

function expectPlain(text, kinds) {
  expect(kindsIn(text), text.slice(0, 2000)).toEqual(expect.arrayContaining(kindsOf(kinds)));
  expect(alteredIn(text)).toEqual([]);
}

const PAGE = guidOf('Page');

test.each([
  [['content', 'list'], 'start odd folder block media type'],
  [['content', 'show', PAGE], 'draft property value'],
  [['content', 'versions', PAGE], 'page draft author'],
  [['content', 'access', PAGE], 'grantee'],
  [['content', 'search', 'forged'], 'draft'],
  [['content', 'resolve', `/${hostile('redirect')}`], 'odd'],
  [['content', 'types', 'show', hostile('type')], 'type property caption tab'],
  [['content', 'categories', 'list'], 'category newCat about'],
  [['content', 'sites', 'list'], 'site'],
  [['content', 'redirects', 'list'], 'redirect'],
  [['content', 'groups', 'list'], 'group segment'],
  [['content', 'trashed'], 'trashed'],
  [['content', 'history'], 'package group'],
  [['content', 'report'], 'block'],
  [['content', 'translations'], 'start odd'],
  [['profiles', 'query'], 'person country'],
  [['profiles', 'show', 'ana@example.com'], 'person company device segment eventType event'],
  [['events', 'query', 'Events | project DeviceId, EventType, Value'], 'device eventType event'],
  [['segments', 'list'], 'segment'],
  [['segments', 'show', hostile('segment')], 'segment purpose'],
  [['segments', 'explain', hostile('segment'), 'ana@example.com'], 'person country'],
  [['definitions', 'list'], 'shelf'],
  [['definitions', 'show', 'fd_hostile'], 'summary'],
  [['imports', 'list'], 'file'],
  [['imports', 'problems', '1'], 'problem'],
  [['scopes', 'list'], 'scope'],
  [['addons', 'available'], 'addon offer'],
  [['addons', 'feeds', 'list'], 'feed'],
  [['addons', 'site'], 'siteDir listed'],
  [['keys', 'list'], 'apiKey'],
  [['users', 'list'], 'user role'],
  [['roles', 'list'], 'role'],
  [['audit', 'list'], 'user role apiKey workspace segment draft'],
  [['segments', 'show', hostileBytes('unknown')], 'unknown'],
])('the command %j prints plain text that cannot steer a terminal', async (args, kinds) => {
  const { stdout, stderr } = await cliFor(made.workspace)(...args);
  expectPlain(stdout + stderr, kinds);
  expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]/u);
  expect(stdout, 'a line of its own').not.toMatch(/^\+forged/m);
});

test('--json keeps every character, and sends a terminal none of them raw', async () => {
  const { stdout, json } = await cliFor(made.workspace)('scopes', 'list', '--json');
  expect(JSON.stringify(json)).toContain(JSON.stringify(hostileBytes('scope')));
  expect(stdout.trimEnd()).not.toMatch(/\p{Cc}/u);
});

const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];

/** Every text and attribute of some XML, which must be well formed and have no element that came of them. */
function textsInXml(bytes) {
  const nodes = nodesOf(parseXml(bytes, 'the export'));
  expect(nodes.filter(({ name }) => ['img', 'script', 'f'].includes(name))).toEqual([]);
  return nodes.flatMap((node) => (typeof node === 'string' ? node : Object.values(node.attributes)));
}

const textsInZip = (bytes) =>
  withZipBytes(
    'the export',
    bytes,
    { kind: 'a zip', maxEntries: 100, maxUnpackedBytes: 2 ** 24 },
    async (entries) => {
      const parts = entries.filter(({ name }) => name.endsWith('.xml'));
      return (await Promise.all(parts.map((part) => part.read()))).flatMap(textsInXml);
    },
  );

const stringsIn = (value) =>
  value instanceof Object ? Object.entries(value).flat().flatMap(stringsIn) : [String(value)];

const READERS = {
  csv(bytes) {
    // Rows of unequal length throw, so no value has made a row or a cell of its own.
    const cells = parse(bytes, { bom: true }).flat();
    expect(cells.filter((cell) => /^\s*[=+@-]/.test(cell))).toEqual([]);
    return cells;
  },
  json: (bytes) => stringsIn(JSON.parse(bytes)),
  xlsx: textsInZip,
  package: textsInZip,
  iis: textsInXml,
};

const EVERYBODY = { kind: 'all', of: [] };
const QUERY = `Events | project DeviceId, [${JSON.stringify(hostile('result'))}] = Value`;

test.each([
  ...['csv', 'xlsx'].flatMap((format) => [
    ['profiles.export', format, 'person country company cell column', () => ({ condition: EVERYBODY })],
    [
      'definitions.export',
      format,
      'device result event',
      () => ({ definition: { Query: QUERY }, parameters: {} }),
    ],
    ['audit.export', format, 'user role segment draft package', () => ({})],
    ['imports.saveProblems', format, 'file problem', ({ importId }) => ({ importId })],
  ]),
  ['audit.export', 'json', 'user role segment draft package', () => ({})],
  ['profiles.exportOne', 'json', 'person cell event key payload', ({ ProfileId }) => ({ ProfileId })],
  ['content.exportRedirects', 'csv', 'redirect site', () => ({})],
  ['content.exportRedirects', 'iis', 'redirect', () => ({})],
  [
    'content.export',
    'package',
    'start type property caption value media category newCat group notes grantee',
    () => ({}),
  ],
])('%s as %s holds plain text, and no formula', async (channel, format, kinds, inputOf) => {
  const { call } = await openTestCore({ folder: made.workspace });
  const path = tempFile('export', '');
  await call(channel, { ...inputOf(made), format, target: { path } });
  expectPlain((await READERS[format](readFileSync(path))).join('\n'), kinds);
});

test('headers hold it encoded, and gain no header from it', async () => {
  const { ask } = await serveForTest({ folder: made.workspace });
  const name = `${hostileBytes('download')}\r\nX-Forged: 1`;
  const download = randomUUID();
  const input = { format: 'csv', target: { download } };
  await ask('POST', '/api/console/call', { body: { channel: 'content.exportRedirects', input } });
  const file = await ask('GET', `/api/console/downloads/${download}?${new URLSearchParams({ name })}`);
  const [, encoded] = /^attachment; filename\*=UTF-8''([\w%.!~-]+)$/.exec(
    file.headers['content-disposition'],
  );
  expect(decodeURIComponent(encoded)).toBe(name);

  const rest = `${hostile('rest')}\r\nX-Forged: 1`;
  const query = new URLSearchParams({
    contentUrl: `/en/page/${encodeURIComponent(rest)}`,
    matchExact: false,
  });
  const content = await ask('GET', `/api/episerver/v3.0/content?${query}`);
  expect(decodeURIComponent(content.headers['x-epi-remainingroute'])).toBe(rest);
  expectPlain(stringsIn(content.body).join('\n'), 'page value');

  const media = await ask('GET', '/globalassets/logo.png');
  expect(media).toMatchObject({
    body: '<script>f()</script>',
    headers: {
      'content-type': 'image/png',
      'content-security-policy': expect.stringMatching(/^sandbox/),
    },
  });

  const headers = { ...WITH_KEY, Origin: hostile('origin') };
  const refused = await ask('GET', `/api/v1.0/Profiles/${encodeURIComponent(name)}/x`, { headers });
  expect(refused.headers['content-type']).toMatch(/^application\/json/);
  expect(refused.headers).not.toHaveProperty('access-control-allow-origin');
  for (const answer of [file, content, media, refused]) expect(answer.headers).not.toHaveProperty('x-forged');
});

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { request } from 'node:https';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CONSOLE_ROUTES } from '#shared/http.ts';
import { isInTheClear } from '../../../electron/hosts/http/front.ts';
import { FROM_PAGE, PASSWORD, putUser, trySignIn } from '../../admin/users/support.ts';
import { startBuiltCli } from '../../support/built-cli.ts';
import { cliFor } from '../../support/cli.ts';
import { openTestCore } from '../../support/core.ts';
import { tempFile, tempFolder } from '../../support/folders.ts';
import { clientFor, serveForTest } from './support.ts';

const NAME = 'sitedeck.fjallvind.example';

async function workspaceWith(...users) {
  const folder = tempFolder();
  const core = await openTestCore({ folder });
  for (const user of users) putUser(core, ...user);
  return folder;
}

test.each([
  ['--host', '0.0.0.0'],
  ['--proxy-url', `https://${NAME}`],
])('serve %s %s is refused until an administrator has a password', async (...flag) => {
  const sitedeck = cliFor(await workspaceWith(['eva', 'editor']));
  const { status, stderr } = await sitedeck('serve', '--port', '0', ...flag);
  expect([status, stderr]).toEqual([1, expect.stringContaining('sitedeck users password')]);
});

test('what passes between machines unencrypted is warned of', async () => {
  const folder = await workspaceWith(['ada', 'administrator']);
  const server = startBuiltCli(['serve', '--port', '0', '--proxy-url', `http://${NAME}`, '-w', folder]);
  await server.firstLine();
  expect((await server.stop()).stderr).toMatch(/^warning: .*not encrypted.*--tls-cert/);

  const hosts = ['127.0.0.2', 'LOCALHOST', '::1', '0.0.0.0', '::', '192.0.2.1', '127.0.0.1.example'];
  expect(hosts.filter((host) => !isInTheClear({ host }))).toEqual(hosts.slice(0, 3));
  expect(isInTheClear({ host: '0.0.0.0', tls: {} })).toBe(false);
});

describe('behind a proxy with TLS', () => {
  const viaProxy = (address) => ({
    Origin: `https://${NAME}`,
    'Sec-Fetch-Site': 'same-origin',
    'X-Forwarded-For': `203.0.113.9, ${address}`,
  });

  test.each([{ Host: NAME }, {}])('a user signs in and works, with %j passed on', async (host) => {
    const folder = await workspaceWith(['ada', 'administrator']);
    const server = await serveForTest({ folder, proxyUrl: `https://${NAME}` });
    const headers = { ...viaProxy('192.0.2.7:50123'), ...host };
    const [cookie] = (await trySignIn(server, 'ada', PASSWORD, headers)).headers['set-cookie'];
    expect(cookie).toContain('; Secure');
    const { body } = await server.ask('POST', CONSOLE_ROUTES.call, {
      headers: { ...headers, ...FROM_PAGE, Cookie: cookie.split(';')[0] },
      body: { channel: 'account.signIns' },
    });
    expect(body.value.items).toMatchObject([{ user: 'ada', address: '192.0.2.7' }]);
  });

  test('a server that has been told of none believes no forwarded address', async () => {
    const server = await serveForTest({ folder: await workspaceWith(['ada', 'administrator']) });
    await trySignIn(server, 'ada', PASSWORD, { 'X-Forwarded-For': '192.0.2.7' });
    expect((await server.core.call('signIns.list', {})).items).toMatchObject([{ address: '127.0.0.1' }]);
    expect((await trySignIn(server, 'ada', PASSWORD, viaProxy('192.0.2.7'))).status).toBe(403);
  });
});

function makeCertificate(skip) {
  const [cert, key] = ['cert.pem', 'key.pem'].map((name) => join(tempFolder(), name));
  const args = `req -x509 -nodes -newkey rsa:2048 -days 2 -subj /CN=${NAME}`.split(' ');
  skip(
    spawnSync('openssl', [...args, '-out', cert, '-keyout', key]).status !== 0,
    'openssl is needed to make a certificate',
  );
  return { cert, key };
}

test('with a certificate it serves HTTPS under that name, and its cookie is Secure', async ({ skip }) => {
  const { cert, key } = makeCertificate(skip);
  const folder = await workspaceWith(['ada', 'administrator']);
  const server = startBuiltCli([
    'serve',
    '--port',
    '0',
    '--json',
    '--tls-cert',
    cert,
    '--tls-key',
    key,
    '-w',
    folder,
  ]);
  const { url } = JSON.parse(await server.firstLine());
  const headers = { ...FROM_PAGE, Host: NAME, Origin: `https://${NAME}` };
  const outgoing = request(url + CONSOLE_ROUTES.signIn, {
    method: 'POST',
    headers,
    ca: readFileSync(cert),
    agent: false,
  });
  const answer = await clientFor(url).answerTo(
    outgoing.end(JSON.stringify({ name: 'ada', password: PASSWORD })),
  );
  expect(answer.headers['set-cookie'][0]).toContain('; Secure');
  expect(await server.stop()).toMatchObject({ status: 0, stderr: '' });
});

test('a certificate that cannot be used is refused by name', async ({ skip }) => {
  const [{ cert, key }, other] = [makeCertificate(skip), makeCertificate(skip)];
  const sitedeck = cliFor();
  for (const [certFile, keyFile, message] of [
    [key, key, /key\.pem: this is not a certificate/],
    [cert, tempFile('notes.txt', 'text'), /notes\.txt: this is not a private key/],
    [cert, other.key, /key\.pem: this is not the key of/],
    [`${cert}x`, key, /no such file/],
  ]) {
    const { status, stderr } = await sitedeck('serve', '--tls-cert', certFile, '--tls-key', keyFile);
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  }
  expect((await sitedeck('serve', '--tls-cert', cert)).status).toBe(2);
});

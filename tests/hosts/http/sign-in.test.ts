import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { describe, expect, test, vi } from 'vitest';
import { EVERYONE } from '#shared/audience/condition.ts';
import { SEGMENT_CONTEXT } from '#shared/audience/segment.ts';
import { contextUri } from '#shared/context.ts';
import { CONSOLE_ROUTES } from '#shared/http.ts';
import { setPasswordHash } from '../../../electron/admin/users/accounts.ts';
import { Doorkeeper } from '../../../electron/admin/users/doorkeeper.ts';
import { LinkSignIns } from '../../../electron/admin/users/link-sign-ins.ts';
import {
  browserOf,
  FROM_PAGE,
  followLink,
  PASSWORD,
  putUser,
  signIn,
  trySignIn,
} from '../../admin/users/support.ts';
import { cliFor } from '../../support/cli.ts';
import { dumpDatabase, NOW } from '../../support/core.ts';
import { tempFolder } from '../../support/folders.ts';
import { serveForTest } from './support.ts';

const NEW_PASSWORD = 'hjortron på myren';
const until = (condition) => vi.waitUntil(condition, { timeout: 30_000, interval: 10 });

async function serveTeam(options) {
  let now = Date.parse(NOW);
  const server = await serveForTest({ clock: () => new Date(now), ...options });
  putUser(server.core, 'eva', 'editor');
  putUser(server.core, 'max', 'marketer');
  return { ...server, passHours: (hours) => (now += hours * 3_600_000) };
}

async function listenAs(server, { headers }) {
  const [response] = await once(server.begin('GET', CONSOLE_ROUTES.announcements, headers).end(), 'response');
  const stream = { heard: '', hasEnded: false };
  response.on('error', () => {}).on('data', (text) => (stream.heard += text));
  response.on('close', () => (stream.hasEnded = true));
  return stream;
}

test('a password gives a cookie for its user. Neither is stored, and the log tells what happened', async () => {
  const server = await serveTeam();
  await trySignIn(server, 'eva', NEW_PASSWORD);
  await trySignIn(server, PASSWORD, 'eva');
  const answer = await trySignIn(server, ' EVA ');
  expect(answer.headers['set-cookie'][0]).toMatch(/; Path=\/api; HttpOnly; SameSite=Strict$/);
  const eva = browserOf(server, answer);
  expect((await eva.call('profile.get')).items).toMatchObject([{ name: 'eva', roles: ['editor'] }]);

  const { site, audience } = server.core.workspace;
  const stored = JSON.stringify([site, audience].map(dumpDatabase));
  for (const secret of [PASSWORD, NEW_PASSWORD, eva.headers.Cookie.split('=')[1]])
    expect(stored).not.toContain(secret);

  await eva.post(CONSOLE_ROUTES.signOut);
  expect(await eva.isSignedIn()).toBe(false);
  await followLink(server);
  expect(site.prepare('SELECT actor, action FROM audit_log ORDER BY id').raw().all()).toEqual([
    ['eva', 'signIns.noteRefusal'],
    ['', 'signIns.noteRefusal'],
    ['eva', 'signIns.start'],
    ['eva', 'account.signOut'],
    [server.core.owner.name, 'signIns.noteLink'],
  ]);
});

test('a wrong password, an unknown name, a disabled user and one without a password get the same answer', async () => {
  const server = await serveTeam();
  await server.core.call('users.save', { name: 'max', isDisabled: true });
  const tries = [['eva', 'wrong'], ['nobody'], ['max'], [server.core.owner.name, '']];
  for (const { status, body, headers } of await Promise.all(
    tries.map((each) => trySignIn(server, ...each)),
  )) {
    expect([status, body.error.message, headers['set-cookie']]).toEqual([
      401,
      'The name or the password is wrong.',
      undefined,
    ]);
  }
});

test("only the console's own page can sign in, and a broken body is not quoted", async () => {
  const server = await serveTeam();
  const post = (headers, body = { name: 'eva', password: PASSWORD }) =>
    server.ask('POST', CONSOLE_ROUTES.signIn, { headers, body });
  for (const headers of [
    {},
    { ...FROM_PAGE, Origin: 'https://other.example' },
    { ...FROM_PAGE, Host: 'other.example' },
  ])
    expect((await post(headers)).status).toBe(403);
  expect((await post(FROM_PAGE, 'lingon')).body.error.message).toBe("The request's body is not JSON.");
  expect((await post(FROM_PAGE, 'x'.repeat(9000))).status).toBe(413);
});

test('guesses made at once are counted too, and a reset on the command line lifts the limit', async () => {
  const folder = tempFolder();
  const server = await serveTeam({ folder });
  const guesses = await Promise.all(
    Array.from({ length: 8 }, (_, index) => trySignIn(server, 'eva', `guess ${index}`)),
  );
  expect(guesses.map(({ status }) => status).sort()).toEqual([401, 401, 401, 401, 401, 429, 429, 429]);
  expect(await trySignIn(server, 'eva')).toMatchObject({ status: 429, headers: { 'retry-after': '900' } });

  await cliFor(folder, { stdin: NEW_PASSWORD })('users', 'password', 'eva');
  expect((await trySignIn(server, 'eva', NEW_PASSWORD)).status).toBe(200);
});

describe.each([
  ['a password', (server) => signIn(server, 'eva')],
  ['the link', followLink],
])('a sign-in with %s', (_, start) => {
  test('ends after twelve idle hours, and after seven days however much it is used', async () => {
    const server = await serveTeam();
    const [idle, busy] = [await start(server), await start(server)];
    const lastSeen = async () => (await server.core.call('signIns.list', {})).items[0].lastSeenAt;
    for (let hours = 11; hours < 7 * 24; hours += 11) {
      const now = new Date(server.passHours(11)).toISOString();
      expect(await busy.isSignedIn(), `after ${hours} hours`).toBe(true);
      await until(async () => (await lastSeen()) === now);
      if (hours === 22) expect(await idle.isSignedIn()).toBe(false);
    }
    server.passHours(3);
    expect(await busy.isSignedIn()).toBe(false);
    expect((await server.core.call('signIns.list', {})).items).toEqual([]);
  });

  test('is ended by its user or an administrator, and by nobody else', async () => {
    const server = await serveTeam();
    const [first, second, max] = [await start(server), await start(server), await signIn(server, 'max')];
    const idOf = async (browser) => (await browser.call('profile.get')).items[0].signIn;
    const id = await idOf(second);
    expect((await first.call('account.signIns')).items).toMatchObject([{ address: '127.0.0.1' }, {}]);
    await expect(max.call('account.signOut', { id })).rejects.toMatchObject({ code: 'not-found' });
    await server.core.call('signIns.revoke', { id }, { dryRun: true });
    expect(await second.isSignedIn()).toBe(true);

    const stream = await listenAs(server, second);
    await first.call('account.signOut', { id });
    await until(() => stream.hasEnded);
    expect([await first.isSignedIn(), await second.isSignedIn()]).toEqual([true, false]);
    await server.core.call('signIns.revoke', { id: await idOf(first) });
    expect([await first.isSignedIn(), await max.isSignedIn()]).toEqual([false, true]);
  });
});

test("the link's cookie outlasts its server only where the token is fixed", async () => {
  const { headers } = await followLink(await serveForTest({ token: 'fixed' }));
  const statusAt = async (options, Cookie = headers.Cookie) => {
    const { ask, url } = await serveForTest(options);
    return (
      await ask('GET', '/api/stores/shell/profile', {
        headers: { Cookie: Cookie.replace(/\d+/, new URL(url).port) },
      })
    ).status;
  };
  expect([await statusAt({ token: 'fixed' }), await statusAt({})]).toEqual([200, 401]);
  expect(await statusAt({ token: 'fixed' }, headers.Cookie.replace(/\.\d/, '.2'))).toBe(401);
});

test("changing one's password takes the old one, and ends one's other sign-ins", async () => {
  const server = await serveTeam();
  const [here, there, max] = [
    await signIn(server, 'eva'),
    await signIn(server, 'eva'),
    await signIn(server, 'max'),
  ];
  const change = async (browser, current) =>
    (await browser.post(CONSOLE_ROUTES.password, { current, password: NEW_PASSWORD })).status;
  expect([await change(here, 'wrong'), await change(here, PASSWORD)]).toEqual([403, 200]);
  expect(await Promise.all([here, there, max].map((each) => each.isSignedIn()))).toEqual([true, false, true]);
  expect([
    (await trySignIn(server, 'eva')).status,
    (await trySignIn(server, 'eva', NEW_PASSWORD)).status,
  ]).toEqual([401, 200]);

  for (let guess = 0; guess < 5; guess++) await change(max, 'wrong');
  expect(await change(max, PASSWORD)).toBe(429);
});

test('a password that is replaced while it is being checked signs nobody in', async () => {
  const { core } = await serveTeam();
  const doorkeeper = new Doorkeeper(core, new LinkSignIns('token'));
  const checking = doorkeeper.signIn({ name: 'eva', password: PASSWORD }, { address: '', agent: '' });
  setPasswordHash(core.workspace.site, 'eva', 'another');
  await expect(checking).rejects.toMatchObject({ code: 'unauthenticated' });
});

test("a user's fifty-first sign-in ends the one that was used least lately", async () => {
  const server = await serveTeam();
  const [first, second] = [await signIn(server, 'eva'), await signIn(server, 'eva')];
  for (let count = 2; count < 51; count++) await signIn(server, 'eva');
  expect([await first.isSignedIn(), await second.isSignedIn()]).toEqual([false, true]);
});

test('other rights hold at once, also in a stream that is already open', async () => {
  const server = await serveTeam();
  const { call } = server.core;
  const max = await signIn(server, 'max');
  const stream = await listenAs(server, max);
  const { SegmentId } = await call('segments.create', { Name: 'All', Condition: EVERYONE });
  async function hearsOfRenaming(Name) {
    stream.heard = '';
    await call('segments.save', { SegmentId, Name });
    await call('profile.save', { theme: 'dark' });
    await call('workspace.save', { name: `After ${Name.length}` });
    await until(() => stream.heard.includes(`After ${Name.length}`));
    expect(stream.heard).not.toContain('dark');
    return stream.heard.includes(Name);
  }
  expect(await hearsOfRenaming('Skiers')).toBe(true);
  await call('users.save', { name: 'max', roles: ['editor'] });
  expect(await hearsOfRenaming('Climbers')).toBe(false);
  const uri = contextUri(SEGMENT_CONTEXT, SegmentId);
  expect([
    (await call('context.find', { uri })).total,
    (await max.call('context.find', { uri })).total,
  ]).toEqual([1, 0]);
  await expect(max.call('segments.list')).rejects.toMatchObject({ code: 'forbidden' });
});

test.each(['disable', 'remove', 'sign-out'])(
  '"users %s" in another process shuts a user out at once',
  async (verb) => {
    const folder = tempFolder();
    const server = await serveTeam({ folder });
    const eva = await signIn(server, 'eva');
    const stream = await listenAs(server, eva);
    const slow = server.begin('POST', CONSOLE_ROUTES.call, eva.headers);
    slow.write('{"channel":');
    expect(await eva.isSignedIn()).toBe(true);

    await cliFor(folder)('users', verb, 'eva', '--now', NOW);
    expect((await server.answerTo(slow.end('"profile.get"}'))).status).toBe(401);
    await until(() => stream.hasEnded);
    await cliFor(folder)('users', 'enable', 'eva');
    expect(await eva.isSignedIn()).toBe(false);
  },
);

test("one user reaches neither another's upload nor their download", async () => {
  const server = await serveTeam();
  putUser(server.core, 'mia', 'marketer');
  const [max, mia] = [await signIn(server, 'max'), await signIn(server, 'mia')];
  const upload = (await max.post(CONSOLE_ROUTES.uploads, 'Email\nalva@post.example\n')).body.value;
  const files = [{ upload, name: 'people.csv' }];
  await expect(mia.call('profiles.import', { files })).rejects.toMatchObject({ code: 'not-found' });
  await max.call('profiles.import', { files });

  const download = randomUUID();
  await max.call('profiles.export', { condition: EVERYONE, format: 'csv', target: { download } });
  const fetchAs = ({ headers }) => server.ask('GET', `${CONSOLE_ROUTES.downloads}/${download}`, { headers });
  expect((await fetchAs(mia)).status).toBe(404);
  expect((await fetchAs(max)).body).toContain('alva@post.example');
});

import { randomUUID, scryptSync } from 'node:crypto';
import { unwrap } from '#shared/channels/wire.ts';
import { CONSOLE_ROUTES, SAME_SITE_HEADER } from '#shared/http.ts';
import { setPasswordHash } from '../../../electron/admin/users/accounts.ts';
import { callerNamed } from '../../../electron/admin/users/callers.ts';
import { addUser } from '../../../electron/admin/users.ts';

export const PASSWORD = 'lingon på fjället';
export const FROM_PAGE = { [SAME_SITE_HEADER]: 'test' };

/** Adds a user at once, with `PASSWORD` under a hash whose own cost makes it quick to check. */
export function putUser({ workspace: { site }, clock }, name, ...roles) {
  const salt = Buffer.from(randomUUID());
  const key = scryptSync(PASSWORD, salt, 32, { N: 16, r: 8, p: 1 });
  addUser(site, name, roles, clock());
  setPasswordHash(site, name, `scrypt$16$8$1$${salt.toString('base64url')}$${key.toString('base64url')}`);
}

/** Calls channels with the rights that a user has at the time. */
export function callAs({ dispatcher, workspace }, name, more = {}) {
  return async (channel, input = {}) =>
    unwrap(await dispatcher.dispatch({ channel, input }, { ...callerNamed(workspace.site, name), ...more }));
}

export function trySignIn({ ask }, name, password = PASSWORD, headers = {}) {
  return ask('POST', CONSOLE_ROUTES.signIn, {
    headers: { ...FROM_PAGE, ...headers },
    body: { name, password },
  });
}

/** A browser that holds the cookie of an answer. */
export function browserOf({ ask }, answer) {
  const headers = { ...FROM_PAGE, Cookie: answer.headers['set-cookie'][0].split(';')[0] };
  const post = (route, body) => ask('POST', route, { headers, body });
  return {
    headers,
    post,
    call: async (channel, input) => unwrap((await post(CONSOLE_ROUTES.call, { channel, input })).body),
    isSignedIn: async () => (await post(CONSOLE_ROUTES.call, { channel: 'profile.get' })).status !== 401,
  };
}

export async function signIn(server, name, password = PASSWORD) {
  return browserOf(server, await trySignIn(server, name, password));
}

export async function followLink(server) {
  return browserOf(
    server,
    await server.ask('GET', server.consoleUrl.slice(server.url.length), { headers: {} }),
  );
}

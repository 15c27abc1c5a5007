import { onTestFinished } from 'vitest';
import { keyChecker } from '../../electron/hosts/http/keys.ts';
import { listen } from '../../electron/hosts/http/listen.ts';
import { profileStoreApp } from '../../electron/hosts/http/profile-store/app.ts';
import { TIME_LIMITS } from '../../electron/hosts/http/profile-store/limited-call.ts';
import { ROUTES } from '../../electron/hosts/http/profile-store/routes.ts';
import { clientFor, KEY } from '../hosts/http/support.ts';
import { openTestCore } from '../support/core.ts';

export const ALVA = 'alva@fjallvind.example';

export const eventOf = (deviceId, fields = {}) => ({
  deviceId,
  eventType: 'visit',
  value: 'Came by',
  ...fields,
});

/** Profile Store's API on a new workspace. Paths are below /api/v1.0/. */
export async function serveApi(limits = {}) {
  const core = await openTestCore();
  const app = profileStoreApp(core, keyChecker(core, KEY), ROUTES, { ...TIME_LIMITS, ...limits });
  const { url, close } = await listen(app.fetch, { host: '127.0.0.1', port: 0 });
  onTestFinished(close);
  const client = clientFor(url);
  const send = (method, path, body, headers) => client.ask(method, `/api/v1.0/${path}`, { body, headers });

  /** The body of an answer that has to be a success. */
  async function ok(...request) {
    const { status, body } = await send(...request);
    if (status >= 300) throw new Error(`${request[0]} ${request[1]}: ${JSON.stringify(body)}`);
    return body;
  }
  const page = (path, query = {}) => ok('GET', `${path}?${new URLSearchParams(query)}`);
  return {
    ...client,
    core,
    url,
    send,
    ok,
    page,
    find: async (path, $filter = '', $orderBy = '') => (await page(path, { $filter, $orderBy })).items,
    track: (...events) => ok('POST', 'TrackBulk', events),
    /** Such as "400 deviceId: This field is required." */
    async refusal(...request) {
      const { status, body } = await send(...request);
      return `${status} ${body.error?.message}`;
    },
  };
}

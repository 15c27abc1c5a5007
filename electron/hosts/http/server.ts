import { randomBytes } from 'node:crypto';
import { Hono } from 'hono';
import { toFailure } from '#core/failures.ts';
import { locateInstallation } from '#core/installation.ts';
import type { Core } from '#core/root/open-core.ts';
import { CONSOLE_ROUTES } from '#shared/http.ts';
import { serveConsoleFile } from '../console-files.ts';
import {
  type Authenticated,
  checkHost,
  keepPrivate,
  refuseOtherOrigins,
  requireKey,
  requireKeyOrCookie,
  signIn,
} from './access.ts';
import { consoleRoutes } from './console-routes.ts';
import { deliveryApp } from './delivery/app.ts';
import { failureResponse, noSuchRoute } from './errors.ts';
import { followWorkspace } from './follow-workspace.ts';
import { type CheckKey, keyChecker } from './keys.ts';
import { type Address, type Listener, listen } from './listen.ts';
import { profileStoreApp } from './profile-store/app.ts';
import { referenceApp } from './profile-store/reference.ts';
import { storeRoutes } from './store-routes.ts';

export interface ServerOptions extends Address {
  /** A key with all rights, beside those of the workspace. */
  apiKey?: string;
  /** Signs a browser in. Default: a new random one. */
  token?: string;
}

export interface RunningServer extends Listener {
  /** Opens the console signed in. */
  consoleUrl: string;
}

/** Serves the console and the APIs. */
export async function startServer(first: Core, options: ServerOptions): Promise<RunningServer> {
  const token = options.token || randomBytes(24).toString('base64url');
  const { rendererFolder } = locateInstallation();
  const app = followWorkspace(first, options.apiKey, (core, checkKey, transfers) =>
    baseApp(core, checkKey, options)
      .use(checkHost(options.host))
      .get(CONSOLE_ROUTES.signIn, signIn(token))
      .use('/api/*', refuseOtherOrigins, requireKeyOrCookie(checkKey, token, core.owner))
      .route('/', consoleRoutes(core.dispatcher, transfers))
      .route('/', storeRoutes(core.dispatcher))
      .all('/api/*', noSuchRoute)
      .all('*', ({ req }) => serveConsoleFile(rendererFolder, req.raw)),
  );

  const { url, close } = await listen(app.fetch, options);
  return {
    url,
    consoleUrl: `${url}${CONSOLE_ROUTES.signIn}?token=${encodeURIComponent(token)}`,
    async close() {
      await close();
      await app.close();
    },
  };
}

/** Serves only what keys guard: no console, and no cookie. */
export function startApiServer(core: Core, address: Address): Promise<Listener> {
  const checkKey = keyChecker(core);
  const app = baseApp(core, checkKey, address)
    .use('/api/*', refuseOtherOrigins, requireKey(checkKey))
    .route('/', storeRoutes(core.dispatcher))
    .all('*', noSuchRoute);
  return listen(app.fetch, address);
}

function baseApp(core: Core, checkKey: CheckKey, { host }: Address): Hono<Authenticated> {
  return new Hono<Authenticated>({ strict: false })
    .onError((error) => failureResponse(toFailure(error, core.log)))
    .route('/', profileStoreApp(core, checkKey))
    .route('/', deliveryApp(core, checkKey, host))
    .route('/', referenceApp())
    .use('/api/*', async (context, next) => {
      await next();
      keepPrivate(context.res);
    });
}

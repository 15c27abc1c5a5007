import { randomBytes } from 'node:crypto';
import { Hono } from 'hono';
import { toFailure } from '#core/failures.ts';
import { locateInstallation } from '#core/installation.ts';
import type { Core } from '#core/root/open-core.ts';
import { CONSOLE_ROUTES } from '#shared/http.ts';
import { Doorkeeper } from '../../admin/users/doorkeeper.ts';
import { LinkSignIns } from '../../admin/users/link-sign-ins.ts';
import { serveConsoleFile } from '../console-files.ts';
import {
  type Authenticated,
  checkHost,
  keepPrivate,
  refuseOtherOrigins,
  requireKey,
  requireKeyOrCookie,
} from './access.ts';
import { consoleRoutes } from './console-routes.ts';
import { deliveryApp } from './delivery/app.ts';
import { failureResponse, noSuchRoute } from './errors.ts';
import { followWorkspace } from './follow-workspace.ts';
import { Front, type FrontOptions, requirePasswordIfExposed } from './front.ts';
import { type CheckKey, keyChecker } from './keys.ts';
import { type Address, type Listener, listen } from './listen.ts';
import { profileStoreApp } from './profile-store/app.ts';
import { referenceApp } from './profile-store/reference.ts';
import { accountRoutes, signInRoutes } from './sign-in-routes.ts';
import { storeRoutes } from './store-routes.ts';
import type { Transfers } from './transfers.ts';

export interface ServerOptions extends FrontOptions {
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
  requirePasswordIfExposed(first.workspace.site, options);
  const front = new Front(options);
  const links = new LinkSignIns(token);
  const app = followWorkspace(first, options, (...parts) => consoleApp(front, links, ...parts));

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

/** Every route, for one workspace. */
export function consoleApp(
  front: Front,
  links: LinkSignIns,
  core: Core,
  checkKey: CheckKey,
  transfers: Transfers,
): Hono<Authenticated> {
  const { rendererFolder } = locateInstallation();
  const doorkeeper = new Doorkeeper(core, links);
  core.showLinkSignIns(links);
  return baseApp(core, checkKey, front)
    .use(checkHost(front))
    .route('/', signInRoutes(doorkeeper, front))
    .use('/api/*', refuseOtherOrigins(front), requireKeyOrCookie(checkKey, doorkeeper, front))
    .route('/', consoleRoutes(core.dispatcher, transfers))
    .route('/', accountRoutes(doorkeeper, core.dispatcher, front))
    .route('/', storeRoutes(core.dispatcher))
    .all('/api/*', noSuchRoute)
    .all('*', ({ req }) => serveConsoleFile(rendererFolder, req.raw));
}

/** Serves only what keys guard: no console, and no cookie. */
export function startApiServer(core: Core, address: Address): Promise<Listener> {
  const checkKey = keyChecker(core);
  const front = new Front(address);
  const app = baseApp(core, checkKey, front)
    .use('/api/*', refuseOtherOrigins(front), requireKey(checkKey))
    .route('/', storeRoutes(core.dispatcher))
    .all('*', noSuchRoute);
  return listen(app.fetch, address);
}

function baseApp(core: Core, checkKey: CheckKey, front: Front): Hono<Authenticated> {
  return new Hono<Authenticated>({ strict: false })
    .onError((error) => failureResponse(toFailure(error, core.log)))
    .route('/', profileStoreApp(core, checkKey))
    .route('/', deliveryApp(core, checkKey, front))
    .route('/', referenceApp())
    .use('/api/*', async (context, next) => {
      await next();
      keepPrivate(context.res);
    });
}

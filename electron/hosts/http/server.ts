import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { toFailure } from '#core/failures.ts';
import { locateInstallation } from '#core/installation.ts';
import type { Core } from '#core/root/open-core.ts';
import { CodedError, messageOf } from '#shared/errors.ts';
import { CONSOLE_ROUTES } from '#shared/http.ts';
import { serveConsoleFile } from '../console-files.ts';
import {
  type Authenticated,
  authenticate,
  type Credentials,
  checkHost,
  refuseOtherOrigins,
  signIn,
} from './access.ts';
import { consoleRoutes } from './console-routes.ts';
import { failureResponse } from './errors.ts';
import { storeRoutes } from './store-routes.ts';
import { Transfers } from './transfers.ts';

export interface ServerOptions {
  host: string;
  /** 0 picks a free one. */
  port: number;
  apiKey?: string;
  /** Default: a new random one. */
  token?: string;
}

export interface RunningServer {
  url: string;
  /** Opens the console signed in. */
  consoleUrl: string;
  close(): Promise<void>;
}

export async function startServer(core: Core, options: ServerOptions): Promise<RunningServer> {
  const token = options.token || randomBytes(24).toString('base64url');
  const transfers = new Transfers(core.workspace.paths.transfers);
  const app = createApp(core, transfers, options.host, { token, apiKey: options.apiKey, caller: core.owner });
  const server = createServer(getRequestListener(app.fetch, { overrideGlobalObjects: false }));

  await once(server.listen(options.port, options.host), 'listening').catch((error: NodeJS.ErrnoException) => {
    const place = `${options.host}, port ${options.port}`;
    throw error.code === 'EADDRINUSE'
      ? new CodedError('busy', `Another program is listening on ${place}. Choose another with --port.`)
      : new CodedError('unavailable', `Cannot listen on ${place}: ${messageOf(error)}`);
  });

  const url = `http://${reachableHost(options.host)}:${(server.address() as AddressInfo).port}`;
  return {
    url,
    consoleUrl: `${url}${CONSOLE_ROUTES.signIn}?token=${encodeURIComponent(token)}`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
      await transfers.clear();
    },
  };
}

function createApp(
  core: Core,
  transfers: Transfers,
  host: string,
  credentials: Credentials,
): Hono<Authenticated> {
  const { rendererFolder } = locateInstallation();
  return new Hono<Authenticated>({ strict: false })
    .onError((error) => failureResponse(toFailure(error, core.log)))
    .use(checkHost(host))
    .use('/api/*', async (context, next) => {
      await next();
      context.header('Cache-Control', 'no-store');
      context.header('X-Content-Type-Options', 'nosniff');
    })
    .get(CONSOLE_ROUTES.signIn, signIn(credentials))
    .use('/api/*', refuseOtherOrigins, authenticate(credentials))
    .route('/', consoleRoutes(core.dispatcher, transfers))
    .route('/', storeRoutes(core.dispatcher))
    .all('/api/*', ({ req }) =>
      failureResponse({ code: 'not-found', message: `There is no route ${req.method} ${req.path}.` }),
    )
    .all('*', ({ req }) => serveConsoleFile(rendererFolder, req.raw));
}

function reachableHost(host: string): string {
  if (host === '0.0.0.0' || host === '::') return '127.0.0.1';
  return isIPv6(host) ? `[${host}]` : host;
}

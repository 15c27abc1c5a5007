import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { type AddressInfo, isIPv6 } from 'node:net';
import type { Duplex } from 'node:stream';
import { getRequestListener } from '@hono/node-server';
import { CodedError, messageOf } from '#shared/errors.ts';

/** Room for the longest `$filter`, percent-encoded. */
const MAX_HEADER_BYTES = 128 * 1024;

export interface Address {
  host: string;
  /** 0 picks a free one. */
  port: number;
  /** In PEM. With it, the server speaks HTTPS alone. */
  tls?: { cert: Buffer; key: Buffer };
}

export interface Listener {
  url: string;
  close(): Promise<void>;
}

const peers = new WeakMap<Request, string>();

/** The address of the machine at the other end of a request's connection. */
export function peerOf(request: Request): string {
  return peers.get(request) ?? '';
}

export async function listen(
  answer: (request: Request) => Response | Promise<Response>,
  { host, port, tls }: Address,
): Promise<Listener> {
  const listener = getRequestListener(
    (request, { incoming }) => {
      peers.set(request, incoming.socket.remoteAddress ?? '');
      return answer(request);
    },
    { overrideGlobalObjects: false },
  );
  const options = { maxHeaderSize: MAX_HEADER_BYTES };
  const server = tls ? createTlsServer({ ...options, ...tls }, listener) : createServer(options, listener);
  // Also those that have not finished their TLS handshake, which `closeAllConnections` does not know of.
  const sockets = new Set<Duplex>();
  server.on('connection', (socket: Duplex) =>
    sockets.add(socket.once('close', () => sockets.delete(socket))),
  );
  await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    const place = `${host}, port ${port}`;
    throw error.code === 'EADDRINUSE'
      ? new CodedError('busy', `Another program is listening on ${place}.`)
      : new CodedError('unavailable', `Cannot listen on ${place}: ${messageOf(error)}`);
  });

  return {
    url: `${tls ? 'https' : 'http'}://${reachableHost(host)}:${(server.address() as AddressInfo).port}`,
    async close() {
      const closed = once(server.close(), 'close');
      for (const socket of sockets) socket.destroy();
      await closed;
    },
  };
}

function reachableHost(host: string): string {
  if (host === '0.0.0.0' || host === '::') return '127.0.0.1';
  return isIPv6(host) ? `[${host}]` : host;
}

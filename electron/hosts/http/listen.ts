import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { CodedError, messageOf } from '#shared/errors.ts';

/** Room for the longest `$filter`, percent-encoded. */
const MAX_HEADER_BYTES = 128 * 1024;

export interface Address {
  host: string;
  /** 0 picks a free one. */
  port: number;
}

export interface Listener {
  url: string;
  close(): Promise<void>;
}

export async function listen(
  answer: (request: Request) => Response | Promise<Response>,
  { host, port }: Address,
): Promise<Listener> {
  const server = createServer(
    { maxHeaderSize: MAX_HEADER_BYTES },
    getRequestListener(answer, { overrideGlobalObjects: false }),
  );
  await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    const place = `${host}, port ${port}`;
    throw error.code === 'EADDRINUSE'
      ? new CodedError('busy', `Another program is listening on ${place}.`)
      : new CodedError('unavailable', `Cannot listen on ${place}: ${messageOf(error)}`);
  });

  return {
    url: `http://${reachableHost(host)}:${(server.address() as AddressInfo).port}`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}

function reachableHost(host: string): string {
  if (host === '0.0.0.0' || host === '::') return '127.0.0.1';
  return isIPv6(host) ? `[${host}]` : host;
}

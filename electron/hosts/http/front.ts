import { X509Certificate } from 'node:crypto';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import type { Database } from '#core/database/database.ts';
import { CodedError } from '#shared/errors.ts';
import { administrators } from '../../admin/users/accounts.ts';
import type { Address } from './listen.ts';

export interface FrontOptions extends Address {
  /** The origin at which browsers reach a proxy that passes their requests on to this server. */
  proxyUrl?: string;
}

type Exposure = Omit<FrontOptions, 'port'>;

const isLoopback = (host: string): boolean =>
  /^(localhost|::1)$/i.test(host) || (isIP(host) === 4 && host.startsWith('127.'));

/** Whether something unencrypted passes between machines. */
export function isInTheClear({ host, tls, proxyUrl }: Exposure): boolean {
  return (!isLoopback(host) && !tls) || !!proxyUrl?.startsWith('http:');
}

export function requirePasswordIfExposed(site: Database, { host, proxyUrl }: Exposure): void {
  if (isLoopback(host) && !proxyUrl) return;
  const all = administrators(site);
  if (all.some(({ hasPassword }) => hasPassword)) return;
  throw new CodedError(
    'conflict',
    `Serving to other machines needs an administrator with a password. Set one with: sitedeck users password ${JSON.stringify(all[0]?.name)}`,
  );
}

/** How browsers reach a server: by which names, and through which proxy. */
export class Front {
  readonly #names: string[];
  readonly #certificate: X509Certificate | undefined;
  readonly #proxy: URL | undefined;

  constructor({ host, tls, proxyUrl }: Exposure) {
    this.#proxy = proxyUrl ? new URL(proxyUrl) : undefined;
    this.#certificate = tls && new X509Certificate(tls.cert);
    this.#names = ['localhost', hostname(), host, this.#proxy?.hostname ?? host].map((name) =>
      name.toLowerCase(),
    );
  }

  answersTo(name: string): boolean {
    return isIP(name) !== 0 || this.#names.includes(name) || !!this.#certificate?.checkHost(name);
  }

  isOwnOrigin(origin: string, request: Request): boolean {
    return origin === new URL(request.url).origin || origin === this.#proxy?.origin;
  }

  /** Whether the browser's own connection is encrypted. */
  isSecure({ url, headers }: Request): boolean {
    const proxy = this.#proxy;
    if (url.startsWith('https:')) return true;
    if (proxy?.protocol !== 'https:') return false;
    return (
      new URL(url).host === proxy.host ||
      headers.get('Origin') === proxy.origin ||
      headers.has('X-Forwarded-For')
    );
  }

  /** The browser's address. Only the last in a proxy's list is the proxy's own word. */
  addressOf({ headers }: Request, peer: string): string {
    const forwarded = this.#proxy && headers.get('X-Forwarded-For')?.split(',').at(-1)?.trim();
    // Some proxies add the port.
    const told = forwarded?.replace(/^\[(.+)\](:\d+)?$|^([\d.]+):\d+$/, '$1$3') ?? '';
    return (isIP(told) ? told : peer).replace(/^::ffff:(?=\d+\.)/i, '').replace(/%.*/, '');
  }
}

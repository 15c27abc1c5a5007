import type { Context, MiddlewareHandler } from 'hono';
import { CodedError } from '#shared/errors.ts';
import { CONSOLE_ROUTES, SAME_SITE_HEADER } from '#shared/http.ts';
import type { Caller } from '#shared/permissions.ts';
import type { Doorkeeper } from '../../admin/users/doorkeeper.ts';
import { secretIn, visitorOf } from './cookie.ts';
import type { Front } from './front.ts';
import { type CheckKey, keyIn } from './keys.ts';

export interface Authenticated {
  Variables: {
    /** As the request began. */
    caller: Caller;
    /** As of now, for a stream or after a slow body. Throws once the key or the sign-in is no longer good. */
    identify(): Caller;
  };
}

/**
 * Stops DNS rebinding: a page on some domain that has been pointed at this machine. Such a page has
 * no key, so a call to the API that sends one may use any name, as it does behind a proxy.
 */
export function checkHost(front: Front): MiddlewareHandler {
  return (context, next) => {
    const { path, raw } = context.req;
    const goesByKey =
      path.startsWith('/api/') && path !== CONSOLE_ROUTES.signIn && keyIn(raw.headers) !== undefined;
    if (!goesByKey) requireOwnHost(new URL(context.req.url), front);
    return next();
  };
}

export function requireOwnHost(url: URL, front: Front): void {
  const name = url.hostname.replace(/^\[|\]$/g, '');
  if (front.answersTo(name)) return;
  throw new CodedError(
    'forbidden',
    `This server does not answer to the name "${name}". Behind a proxy, start it with --proxy-url.`,
  );
}

export function refuseOtherOrigins(front: Front): MiddlewareHandler {
  return ({ req }, next) => {
    const origin = req.header('Origin');
    const site = req.header('Sec-Fetch-Site') ?? 'none';
    const isForeign =
      (origin !== undefined && !front.isOwnOrigin(origin, req.raw)) ||
      !['none', 'same-origin'].includes(site);
    if (isForeign) throw new CodedError('forbidden', 'Requests from other sites are refused.');
    return next();
  };
}

export function requireKey(checkKey: CheckKey): MiddlewareHandler<Authenticated> {
  return (context, next) => {
    const identify = (): Caller => checkKey(keyIn(context.req.raw.headers));
    context.set('caller', identify());
    context.set('identify', identify);
    return next();
  };
}

/** A request that sends a key is judged by the key alone. */
export function requireKeyOrCookie(
  checkKey: CheckKey,
  doorkeeper: Doorkeeper,
  front: Front,
): MiddlewareHandler<Authenticated> {
  const byKey = requireKey(checkKey);
  return (context, next) => {
    if (keyIn(context.req.raw.headers) !== undefined) return byKey(context, next);
    const secret = secretIn(context);
    context.set('caller', doorkeeper.identify(secret, visitorOf(context, front)) ?? refuseStranger());
    context.set('identify', () => doorkeeper.identify(secret) ?? refuseStranger());
    if (!['GET', 'HEAD'].includes(context.req.method)) requireSameSiteHeader(context);
    return next();
  };
}

export function requireSameSiteHeader({ req }: Context): void {
  if (req.header(SAME_SITE_HEADER)) return;
  throw new CodedError('forbidden', `A change made without an API key needs the header ${SAME_SITE_HEADER}.`);
}

export function keepPrivate({ headers }: Response): void {
  headers.set('Cache-Control', 'no-store');
  headers.set('X-Content-Type-Options', 'nosniff');
}

function refuseStranger(): never {
  throw new CodedError(
    'unauthenticated',
    'Sign in, open the link that Sitedeck printed when it started, or send an API key.',
  );
}

import { createHash, timingSafeEqual } from 'node:crypto';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import type { Context, Handler, MiddlewareHandler } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { CodedError } from '#shared/errors.ts';
import { SAME_SITE_HEADER } from '#shared/http.ts';
import type { Caller } from '#shared/permissions.ts';

export interface Authenticated {
  Variables: { caller: Caller };
}

export interface Credentials {
  /** Signs a browser in. It is part of the link that `serve` prints. */
  token: string;
  apiKey: string | undefined;
  /** Whom both of them stand for. */
  caller: Caller;
}

/** Stops DNS rebinding: a page on some domain that has been pointed at this machine. */
export function checkHost(boundHost: string): MiddlewareHandler {
  const ownNames = ['localhost', hostname(), boundHost].map((name) => name.toLowerCase());
  return (context, next) => {
    const name = new URL(context.req.url).hostname.replace(/^\[|\]$/g, '');
    if (isIP(name) || ownNames.includes(name)) return next();
    throw new CodedError('forbidden', `This server does not answer to the name "${name}".`);
  };
}

export const refuseOtherOrigins: MiddlewareHandler = (context, next) => {
  const origin = context.req.header('Origin');
  const site = context.req.header('Sec-Fetch-Site') ?? 'none';
  const isForeign =
    (origin !== undefined && origin !== new URL(context.req.url).origin) ||
    !['none', 'same-origin'].includes(site);
  if (isForeign) throw new CodedError('forbidden', 'Requests from other sites are refused.');
  return next();
};

export function authenticate({ token, apiKey, caller }: Credentials): MiddlewareHandler<Authenticated> {
  return (context, next) => {
    const key = keyIn(context);
    if (key !== undefined) {
      if (!matches(key, apiKey)) throw new CodedError('unauthenticated', 'The API key is not valid.');
    } else if (!matches(getCookie(context, cookieName(context)), token)) {
      throw new CodedError(
        'unauthenticated',
        'Open the link that Sitedeck printed when it started, or send an API key.',
      );
    } else if (!['GET', 'HEAD'].includes(context.req.method) && !context.req.header(SAME_SITE_HEADER)) {
      throw new CodedError(
        'forbidden',
        `A change made with the console's cookie needs the header ${SAME_SITE_HEADER}.`,
      );
    }
    context.set('caller', caller);
    return next();
  };
}

/** Trades the link's token for a cookie, which keeps it out of the address bar and away from scripts. */
export function signIn({ token }: Credentials): Handler {
  return (context) => {
    if (matches(context.req.query('token'), token)) {
      setCookie(context, cookieName(context), token, { httpOnly: true, sameSite: 'Strict', path: '/api' });
    }
    // With a wrong token the console itself says how to get in.
    return context.redirect('/');
  };
}

function keyIn({ req }: Context): string | undefined {
  return (
    /^epi-single\s+(.+)$/i.exec(req.header('Authorization') ?? '')?.[1] ??
    req.header('Ocp-Apim-Subscription-Key')
  );
}

/** Cookies ignore ports, so two consoles on one machine need a name each. */
function cookieName(context: Context): string {
  return `sitedeck-${new URL(context.req.url).port}`;
}

function matches(given: string | undefined, secret: string | undefined): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return !!given && !!secret && timingSafeEqual(digest(given), digest(secret));
}

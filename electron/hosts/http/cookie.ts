import type { Context } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import type { Visitor } from '#shared/admin/sign-ins.ts';
import { LIFETIME_MS } from '../../admin/users/lifetime.ts';
import type { Front } from './front.ts';
import { peerOf } from './listen.ts';

const PATH = '/api';
const MAX_AGENT_LENGTH = 300;

/** Cookies ignore ports, so two consoles on one machine need a name each. */
function cookieName({ req }: Context): string {
  return `sitedeck-${new URL(req.url).port}`;
}

export function secretIn(context: Context): string {
  return getCookie(context, cookieName(context)) ?? '';
}

export function giveSecret(context: Context, secret: string, front: Front): void {
  setCookie(context, cookieName(context), secret, {
    httpOnly: true,
    sameSite: 'Strict',
    secure: front.isSecure(context.req.raw),
    path: PATH,
    maxAge: LIFETIME_MS / 1000,
  });
}

export function takeSecret(context: Context): void {
  deleteCookie(context, cookieName(context), { path: PATH });
}

export function visitorOf({ req }: Context, front: Front): Visitor {
  return {
    address: front.addressOf(req.raw, peerOf(req.raw)),
    agent: req.header('User-Agent')?.slice(0, MAX_AGENT_LENGTH) ?? '',
  };
}

import { type Context, Hono } from 'hono';
import type { z } from 'zod';
import type { Dispatcher } from '#core/dispatcher.ts';
import { validate } from '#core/validate.ts';
import { credentialsSchema, passwordChangeSchema } from '#shared/admin/sign-ins.ts';
import { unwrap } from '#shared/channels/wire.ts';
import { CodedError, isCoded } from '#shared/errors.ts';
import { CONSOLE_ROUTES } from '#shared/http.ts';
import type { Doorkeeper } from '../../admin/users/doorkeeper.ts';
import { type Authenticated, refuseOtherOrigins, requireSameSiteHeader } from './access.ts';
import { readJsonBody } from './body.ts';
import { giveSecret, takeSecret, visitorOf } from './cookie.ts';
import type { Front } from './front.ts';

const MAX_BODY_KB = 8;

/** The two ways to get a cookie, which keeps the secret out of the address bar and away from scripts. */
export function signInRoutes(doorkeeper: Doorkeeper, front: Front): Hono {
  return new Hono()
    .get(CONSOLE_ROUTES.signIn, (context) => {
      const secret = doorkeeper.signInByLink(context.req.query('token') ?? '', visitorOf(context, front));
      if (secret) giveSecret(context, secret, front);
      // With a wrong token the console itself says how to get in.
      return context.redirect('/');
    })
    .post(CONSOLE_ROUTES.signIn, refuseOtherOrigins(front), async (context) => {
      requireSameSiteHeader(context);
      const credentials = await readSecrets(context, credentialsSchema);
      const { name, secret } = await doorkeeper.signIn(credentials, visitorOf(context, front));
      giveSecret(context, secret, front);
      return context.json({ ok: true, value: { name }, changes: [] });
    });
}

/** For a browser that is signed in. */
export function accountRoutes(
  doorkeeper: Doorkeeper,
  dispatcher: Dispatcher,
  front: Front,
): Hono<Authenticated> {
  const done = { ok: true, value: null, changes: [] };
  return new Hono<Authenticated>()
    .post(CONSOLE_ROUTES.signOut, async (context) => {
      const { caller } = context.var;
      if (!caller.signIn) throw new CodedError('invalid-input', 'A key cannot sign out.');
      unwrap(await dispatcher.dispatch({ channel: 'account.signOut', input: { id: caller.signIn } }, caller));
      takeSecret(context);
      return context.json(done);
    })
    .post(CONSOLE_ROUTES.password, async (context) => {
      const change = await readSecrets(context, passwordChangeSchema);
      await doorkeeper.changePassword(context.var.identify(), change, visitorOf(context, front));
      return context.json(done);
    });
}

async function readSecrets<Value>({ req }: Context, schema: z.ZodType<Value>): Promise<Value> {
  const body = await readJsonBody(req.raw, MAX_BODY_KB).catch((error: unknown) => {
    // The parser's own message quotes the text.
    throw isCoded(error, 'invalid-input')
      ? new CodedError(error.code, "The request's body is not JSON.")
      : error;
  });
  return validate(schema, body);
}

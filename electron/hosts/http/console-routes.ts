import { Hono } from 'hono';
import { type SSEStreamingApi, streamSSE } from 'hono/streaming';
import type { Dispatcher } from '#core/dispatcher.ts';
import { CONSOLE_ROUTES } from '#shared/http.ts';
import { type Caller, requirePermission } from '#shared/permissions.ts';
import type { Authenticated } from './access.ts';
import { readJsonBody } from './body.ts';
import type { Transfers } from './transfers.ts';

/** Also keeps a proxy from closing a stream that has nothing to say. */
const CHECK_STREAM_EVERY_MS = 20_000;

/** Carries the console's calls to the dispatcher, and announcements back. */
export function consoleRoutes(dispatcher: Dispatcher, transfers: Transfers): Hono<Authenticated> {
  return new Hono<Authenticated>()
    .use('/api/console/*', (context, next) => {
      requirePermission(context.var.caller, 'console.use');
      return next();
    })
    .post(CONSOLE_ROUTES.call, async (context) =>
      Response.json(await dispatcher.dispatch(await readJsonBody(context.req.raw), context.var.identify())),
    )
    .post(CONSOLE_ROUTES.uploads, async (context) =>
      Response.json({
        ok: true,
        value: await transfers.save(context.req.raw, context.var.caller),
        changes: [],
      }),
    )
    .get(`${CONSOLE_ROUTES.downloads}/:id`, (context) =>
      transfers.take(context.req.param('id'), context.req.query('name') ?? 'export', context.var.caller),
    )
    .get(CONSOLE_ROUTES.announcements, (context) => {
      // Asks a proxy such as nginx to pass each event on at once.
      context.header('X-Accel-Buffering', 'no');
      return streamSSE(context, (stream) => announceTo(stream, dispatcher, context.var.identify));
    });
}

/** Until the browser goes, its sign-in ends, or the workspace closes. */
async function announceTo(
  stream: SSEStreamingApi,
  dispatcher: Dispatcher,
  identify: () => Caller,
): Promise<void> {
  const closed = new Promise<void>((resolve) => stream.onAbort(resolve));
  function hearer(): Caller | null {
    try {
      return identify();
    } catch {
      stream.abort();
      return null;
    }
  }
  const unsubscribe = dispatcher.subscribe(hearer, (announcement) => {
    void stream.writeSSE({ data: JSON.stringify(announcement) });
  });
  const stopWatching = dispatcher.onClose(() => stream.abort());
  const check = setInterval(() => hearer() && stream.write(':\n\n'), CHECK_STREAM_EVERY_MS).unref();
  // The first bytes open the stream for the browser, and set how soon it tries again.
  await stream.write('retry: 1000\n\n');
  await closed;
  clearInterval(check);
  unsubscribe();
  stopWatching();
}

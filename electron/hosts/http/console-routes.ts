import { Hono } from 'hono';
import { streamSSE } from 'hono/streaming';
import type { Dispatcher } from '#core/dispatcher.ts';
import { CONSOLE_ROUTES } from '#shared/http.ts';
import { requirePermission } from '#shared/permissions.ts';
import type { Authenticated } from './access.ts';
import { readJsonBody } from './body.ts';
import type { Transfers } from './transfers.ts';

/** Carries the console's calls to the dispatcher, and announcements back. */
export function consoleRoutes(dispatcher: Dispatcher, transfers: Transfers): Hono<Authenticated> {
  return new Hono<Authenticated>()
    .use('/api/console/*', (context, next) => {
      requirePermission(context.var.caller, 'console.use');
      return next();
    })
    .post(CONSOLE_ROUTES.call, async (context) =>
      Response.json(await dispatcher.dispatch(await readJsonBody(context.req.raw), context.var.caller)),
    )
    .post(CONSOLE_ROUTES.uploads, async (context) =>
      Response.json({ ok: true, value: await transfers.save(context.req.raw), changes: [] }),
    )
    .get(`${CONSOLE_ROUTES.downloads}/:id`, ({ req }) =>
      transfers.take(req.param('id'), req.query('name') ?? 'export'),
    )
    .get(CONSOLE_ROUTES.announcements, (context) =>
      streamSSE(context, async (stream) => {
        const unsubscribe = dispatcher.subscribe(context.var.caller, (announcement) => {
          void stream.writeSSE({ data: JSON.stringify(announcement) });
        });
        const closed = new Promise<void>((resolve) => stream.onAbort(resolve));
        const stopWatching = dispatcher.onClose(() => stream.abort());
        // The first bytes open the stream for the browser, and set how soon it tries again.
        await stream.write('retry: 1000\n\n');
        await closed;
        unsubscribe();
        stopWatching();
      }),
    );
}

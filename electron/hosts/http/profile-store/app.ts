import { Hono } from 'hono';
import { toFailure } from '#core/failures.ts';
import type { Core } from '#core/root/open-core.ts';
import { CodedError } from '#shared/errors.ts';
import { requirePermission } from '#shared/permissions.ts';
import { keepPrivate } from '../access.ts';
import { type CheckKey, keyIn } from '../keys.ts';
import { admitOrigin, preflightResponse } from './cors.ts';
import { vendorFailure } from './errors.ts';
import { limitedCall, TIME_LIMITS } from './limited-call.ts';
import { type Route, type RouteRequest, routeFinder, segmentsOf } from './route.ts';
import { ROUTES } from './routes.ts';
import { TrackingQueue } from './tracking-queue.ts';

/**
 * Profile Store's API, which passes on any request that is not its own. It takes keys and never the
 * console's cookie, so it can answer to any `Host`.
 */
export function profileStoreApp(
  core: Core,
  checkKey: CheckKey,
  routes: readonly Route[] = ROUTES,
  limits = TIME_LIMITS,
): Hono {
  const routesAt = routeFinder(routes);
  const tracking = new TrackingQueue(core.dispatcher, limits.writeWaitMs);

  async function answer(request: Request, url: URL, segments: string[]): Promise<Response> {
    const caller = checkKey(keyIn(request.headers));
    const found = routesAt(segments);
    const method = request.method === 'HEAD' ? 'GET' : request.method;
    const match = found.find(({ route }) => route.method === method);
    if (!match) return noSuchRoute(request.method, url, new Set(found.map(({ route }) => route.method)));

    requirePermission(caller, match.route.permission);
    const call = limitedCall(core.dispatcher, caller, request, limits);
    const track: RouteRequest['track'] = (events) => tracking.add(events, caller);
    return match.route.answer({ caller, call, track, params: match.params, url, request });
  }

  return new Hono({ strict: false }).use(async ({ req: { raw: request } }, next) => {
    const url = new URL(request.url);
    const segments = segmentsOf(url.pathname);
    if (!/^api\/v[12]\.0$/i.test(segments.slice(0, 2).join('/'))) return next();

    let origin: string | null = null;
    let response: Response;
    try {
      origin = admitOrigin(core.workspace.site, request.headers, url);
      const isPreflight = origin !== null && request.method === 'OPTIONS';
      response = isPreflight ? preflightResponse() : await answer(request, url, segments);
    } catch (error) {
      response = vendorFailure(toFailure(error, core.log));
    }
    if (origin) response.headers.set('Access-Control-Allow-Origin', origin);
    response.headers.set('Vary', 'Origin');
    keepPrivate(response);
    return response;
  });
}

function noSuchRoute(method: string, { pathname }: URL, allowed: Set<string>): Response {
  if (allowed.size === 0) throw new CodedError('not-found', `There is no route ${pathname}.`);
  const message = `${pathname} does not take ${method}.`;
  const response = vendorFailure({ code: 'invalid-input', message }, 405);
  response.headers.set('Allow', [...allowed].join(', '));
  return response;
}

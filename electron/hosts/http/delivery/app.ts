import { Hono } from 'hono';
import { toFailure } from '#core/failures.ts';
import type { Core } from '#core/root/open-core.ts';
import { ANONYMOUS_VISITOR, type Caller } from '#shared/permissions.ts';
import { readDelivery } from '../../../content/delivery/settings.ts';
import { keepPrivate, requireOwnHost } from '../access.ts';
import { failureResponse } from '../errors.ts';
import type { Front } from '../front.ts';
import { type CheckKey, keyIn } from '../keys.ts';
import { admitOrigin } from '../profile-store/cors.ts';
import { limitedCall, TIME_LIMITS } from '../profile-store/limited-call.ts';
import { CONTINUATION_HEADER, PROFILE_HEADER } from './request.ts';
import { ROUTE_HEADERS, routeFor } from './routes.ts';

const PREFLIGHT_HEADERS = {
  'Access-Control-Allow-Methods': 'GET',
  'Access-Control-Allow-Headers': `Authorization, Ocp-Apim-Subscription-Key, ${CONTINUATION_HEADER}, ${PROFILE_HEADER}`,
  'Access-Control-Max-Age': '600',
};

/** The content delivery routes. They pass on any other request, and never look at the console's cookie. */
export function deliveryApp(core: Core, checkKey: CheckKey, front: Front): Hono {
  const { site, paths } = core.workspace;

  function callerOf({ headers }: Request, url: URL): Caller {
    // The vendor's client sends its token as a bearer's.
    const key = keyIn(headers) ?? /^Bearer\s+(.+)$/i.exec(headers.get('Authorization') ?? '')?.[1];
    if (key !== undefined || !readDelivery(site).isPublic) return checkKey(key);
    requireOwnHost(url, front);
    return ANONYMOUS_VISITOR;
  }

  return new Hono({ strict: false }).use(async ({ req: { raw: request } }, next) => {
    const url = new URL(request.url);
    const route = routeFor(url, request);
    if (!route) return next();

    let origin: string | null = null;
    let response: Response;
    try {
      origin = admitOrigin(site, request.headers, url);
      if (origin && request.method === 'OPTIONS') {
        response = new Response(null, { status: 204, headers: PREFLIGHT_HEADERS });
      } else if (['GET', 'HEAD'].includes(request.method)) {
        const call = limitedCall(core.dispatcher, callerOf(request, url), request, TIME_LIMITS);
        response = await route({ call, url, request, blobFolder: paths.blobs });
      } else {
        response = failureResponse(
          { code: 'invalid-input', message: 'Content delivery only takes GET.' },
          405,
        );
        response.headers.set('Allow', 'GET, HEAD');
      }
    } catch (error) {
      response = failureResponse(toFailure(error, core.log));
    }
    if (response.status === 401) response.headers.set('WWW-Authenticate', 'epi-single, Bearer');
    if (origin) shareWith(origin, response);
    keepPrivate(response);
    return response;
  });
}

function shareWith(origin: string, { headers }: Response): void {
  headers.set('Access-Control-Allow-Origin', origin);
  // The vendor's client always asks to send cookies. None is read here.
  headers.set('Access-Control-Allow-Credentials', 'true');
  headers.set(
    'Access-Control-Expose-Headers',
    [CONTINUATION_HEADER, ...Object.values(ROUTE_HEADERS)].join(', '),
  );
}

import type { Database } from '#core/database/database.ts';
import { CodedError } from '#shared/errors.ts';
import { allowedOrigins } from '../../../admin/api-settings.ts';

/** The other site that a request comes from, if any. One that has not been allowed is refused. */
export function admitOrigin(site: Database, headers: Headers, url: URL): string | null {
  const origin = headers.get('Origin');
  // Behind a proxy the scheme or the host differs, but the browser still knows its own origin.
  if (origin === null || headers.get('Sec-Fetch-Site') === 'same-origin') return null;
  if (allowedOrigins(site).includes(origin)) return origin;
  if (origin === url.origin) return null;
  throw new CodedError(
    'forbidden',
    'Pages from this origin may not call the API. Allow it under Admin, API, or with "sitedeck api origins add".',
  );
}

/** Gives no leave to send cookies. */
export function preflightResponse(): Response {
  return new Response(null, {
    status: 204,
    headers: {
      'Access-Control-Allow-Methods': 'GET, POST, PUT, DELETE',
      'Access-Control-Allow-Headers': 'Authorization, Ocp-Apim-Subscription-Key, Content-Type',
      'Access-Control-Max-Age': '600',
    },
  });
}

import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { getMimeType } from 'hono/utils/mime';
import type { CallChannel } from '#shared/channels/index.ts';
import { type Delivered, RELATIONS, type Relation } from '#shared/content/delivery.ts';
import { parseGuid } from '#shared/content/values.ts';
import { CodedError } from '#shared/errors.ts';
import { blobPath } from '../../../content/repository/files.ts';
import { CONTINUATION_HEADER, matchesExactly, optionsOf, parameterOf, profileIn } from './request.ts';

interface RouteRequest {
  call: CallChannel;
  url: URL;
  request: Request;
  blobFolder: string;
}

type Route = (request: RouteRequest) => Promise<Response>;

const API = /^\/api\/episerver\/v([23])\.0(\/.*)?$/i;
const MEDIA = /^\/(global|content|site)assets\//i;

export const ROUTE_HEADERS = {
  branch: 'x-epi-branch',
  site: 'x-epi-siteid',
  startPage: 'x-epi-startpageguid',
  mode: 'x-epi-contextmode',
  remaining: 'x-epi-remainingroute',
} as const;

/** Null for a request that is not for content. */
export function routeFor({ pathname }: URL, { headers, method }: Request): Route | null {
  const [, version, rest = ''] = API.exec(pathname) ?? [];
  if (version) return (request) => answerApi(request, rest, version === '2');
  if (/^\/(api|swagger)(\/|$)/i.test(pathname)) return null;
  if (method === 'OPTIONS' || /^application\/json\b/i.test(headers.get('Accept') ?? '')) return answerAddress;
  return MEDIA.test(pathname) ? answerFile : null;
}

async function answerApi(
  { call, url, request }: RouteRequest,
  path: string,
  isWrapped: boolean,
): Promise<Response> {
  const [, area, ref, below = 'self'] =
    /^\/(content|site)(?:\/([^/]+))?(?:\/(children|ancestors))?\/?$/.exec(path.toLowerCase()) ?? [];
  if (area === 'site' && below === 'self') return answerSites(call, ref);
  if (area !== 'content') throw new CodedError('not-found', `There is no route ${url.pathname}.`);

  const options = { ...optionsOf(url, request.headers), isWrapped };
  if (ref) {
    const relation = relationNamed(below);
    return respond(
      await call('content.deliver', { ...options, target: { ref }, relation }),
      relation === 'self',
    );
  }
  const contentUrl = parameterOf(url, 'contentUrl');
  if (!contentUrl) throw new CodedError('invalid-input', 'Give an id or a GUID in the path, or contentUrl.');
  const target = { url: contentUrl, matchExact: matchesExactly(url) };
  return respond(await call('content.deliver', { ...options, target }), false);
}

async function answerSites(call: CallChannel, ref: string | undefined): Promise<Response> {
  const sites = await call('content.deliverSites', {});
  const answer = ref ? sites.find(({ id }) => id === parseGuid(ref)) : sites;
  if (!answer) throw new CodedError('not-found', `There is no site ${ref}.`);
  return Response.json(answer);
}

/** A page that is itself called "children" comes before its parent's list. */
async function answerAddress({ call, url, request }: RouteRequest): Promise<Response> {
  const options = optionsOf(url, request.headers);
  const ask = (path: string, relation: Relation): Promise<Delivered> =>
    call('content.deliver', { ...options, relation, target: { url: url.origin + path, matchExact: true } });
  const own = await ask(url.pathname, 'self');
  if (own.route) return respond(own, true);

  const [, path, below] = /^(.*\/)(children|ancestors)\/?$/i.exec(url.pathname) ?? [];
  const related = path && below ? await ask(path, relationNamed(below)) : null;
  if (related?.route) return respond(related, false);
  throw new CodedError('not-found', `There is no published content at ${url.pathname}.`);
}

async function answerFile({ call, url, request, blobFolder }: RouteRequest): Promise<Response> {
  const profile = profileIn(request.headers);
  const { hash, bytes, name } = await call('content.deliverFile', { url: url.pathname, profile });
  const body =
    request.method === 'HEAD' ? null : Readable.toWeb(createReadStream(blobPath(blobFolder, hash)));
  return new Response(body, {
    headers: {
      'Content-Type': mediaTypeOf(name),
      'Content-Length': String(bytes),
      // An uploaded page or drawing shares the console's origin, and must not act in its name.
      'Content-Security-Policy': "sandbox; default-src 'none'; style-src 'unsafe-inline'",
    },
  });
}

/** The console's own policy trusts scripts from this origin, so no upload is served as one. */
function mediaTypeOf(name: string): string {
  const type = getMimeType(name.toLowerCase());
  return type && !/script|css|wasm/.test(type) ? type : 'application/octet-stream';
}

function relationNamed(name: string): Relation {
  return RELATIONS.find((each) => each === name.toLowerCase()) ?? 'self';
}

function respond({ items, continuation, route }: Delivered, isOne: boolean): Response {
  const headers = {
    [CONTINUATION_HEADER]: continuation,
    [ROUTE_HEADERS.branch]: route?.language,
    [ROUTE_HEADERS.site]: route?.startPageGuid,
    [ROUTE_HEADERS.startPage]: route?.startPageGuid,
    [ROUTE_HEADERS.mode]: route && 'Default',
    [ROUTE_HEADERS.remaining]: route?.remaining.toWellFormed().replace(/[^!-~]+/g, encodeURIComponent),
  };
  const response = Response.json(isOne ? items[0] : items);
  for (const [name, value] of Object.entries(headers)) if (value) response.headers.set(name, value);
  return response;
}

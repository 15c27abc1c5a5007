import type { SentEvent } from '#shared/audience/api/event.ts';
import type { CallChannel } from '#shared/channels/index.ts';
import type { Caller, Permission } from '#shared/permissions.ts';

export interface RouteRequest {
  /** Whom the key stands for. */
  caller: Caller;
  /** Calls a channel as that caller. */
  call: CallChannel;
  /** Resolves when the events are on disk. */
  track(events: SentEvent[]): Promise<void>;
  /** The path's `{values}`: decoded and trimmed, in the letter case that they were sent in. */
  params: Record<string, string>;
  url: URL;
  request: Request;
}

export interface Route {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** Such as `/api/v1.0/Profiles/{scope}/{id}`. */
  path: string;
  /** Checked before the body is read. */
  permission: Permission;
  /** What it throws is answered in the vendor's error body. */
  answer(request: RouteRequest): Promise<Response>;
}

/** A path's parts, without the blanks and the doubled or trailing slashes that clients add. */
export function segmentsOf(path: string): string[] {
  return path
    .split('/')
    .map((segment) => decoded(segment).trim())
    .filter(Boolean);
}

/** Finds the routes at a path, whatever its letter case, in the order that they were given. */
export function routeFinder(routes: readonly Route[]) {
  const patterns = routes.map((route) => ({ route, parts: segmentsOf(route.path) }));
  return (segments: string[]): { route: Route; params: RouteRequest['params'] }[] =>
    patterns.flatMap(({ route, parts }) => {
      const params = paramsIn(segments, parts);
      return params ? [{ route, params }] : [];
    });
}

function paramsIn(segments: string[], parts: string[]): RouteRequest['params'] | null {
  if (segments.length !== parts.length) return null;
  const params: RouteRequest['params'] = {};
  for (const [index, part] of parts.entries()) {
    const segment = segments[index] ?? '';
    if (part.startsWith('{')) params[part.slice(1, -1)] = segment;
    else if (part.toLowerCase() !== segment.toLowerCase()) return null;
  }
  return params;
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    // A client that does not encode sends "50%" as it is.
    return segment;
  }
}

import type { JsonObject } from './json.ts';

/** What the user is working on. `type` and `id` are the two halves of `uri`: `type:///id`. */
export interface Context {
  uri: string;
  type: string;
  id: string;
  name: string;
  previewUrl: string | null;
  data: JsonObject;
}

export type ContextRequest = { uri: string } | { url: string };

export interface ContextUri {
  type: string;
  id: string;
  /** What follows the id after `?`, such as a language. */
  parameters: Record<string, string>;
}

/** What a resolver knows. The rest of a context follows from its URI. */
export type ResolvedContext = Pick<Context, 'uri' | 'name'> & Partial<Pick<Context, 'previewUrl' | 'data'>>;

/** Turns URIs of one type, or addresses, into contexts. Answering null passes the turn on. */
export interface ContextResolver<Answer = ResolvedContext | null> {
  /** The URI type to resolve. Without one, the resolver is asked about every type. */
  type?: string;
  /** Lower goes first. */
  sortOrder: number;
  resolveUri?(uri: ContextUri): Answer;
  resolveUrl?(url: string): Answer;
}

export function contextUri(
  type: string,
  id: string | number,
  parameters: Record<string, string> = {},
): string {
  const query = new URLSearchParams(parameters).toString();
  return `${type}:///${encodeURIComponent(id)}${query && `?${query}`}`;
}

export function parseContextUri(uri: string): ContextUri | null {
  const [, type, id, query] = /^([a-z][a-z0-9.+-]*):\/\/\/([^?#]+)(?:\?([^#]*))?$/i.exec(uri) ?? [];
  if (!type || !id) return null;
  try {
    const parameters = Object.fromEntries(new URLSearchParams(query));
    return { type: type.toLowerCase(), id: decodeURIComponent(id), parameters };
  } catch {
    return null;
  }
}

/** Asks the resolvers one at a time, in sort order, for as long as the caller keeps iterating. */
export function* askResolvers<Answer>(
  resolvers: Iterable<ContextResolver<Answer>>,
  request: ContextRequest,
): Generator<Answer | undefined> {
  const uri = 'uri' in request ? parseContextUri(request.uri) : null;
  for (const resolver of [...resolvers].sort((a, b) => a.sortOrder - b.sortOrder)) {
    if ('url' in request) yield resolver.resolveUrl?.(request.url);
    else if (uri && (resolver.type ?? uri.type) === uri.type) yield resolver.resolveUri?.(uri);
  }
}

export function completeContext({ uri, name, previewUrl = null, data = {} }: ResolvedContext): Context {
  const parsed = parseContextUri(uri);
  if (!parsed) throw new Error(`A context resolver answered with a malformed URI: ${uri}`);
  return { uri, type: parsed.type, id: parsed.id, name, previewUrl, data };
}

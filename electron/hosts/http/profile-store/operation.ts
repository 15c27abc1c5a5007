import { setImmediate } from 'node:timers/promises';
import type { z } from 'zod';
import { validate } from '#core/validate.ts';
import type { Permission } from '#shared/permissions.ts';
import { readJsonBody } from '../body.ts';
import { conform } from './conform.ts';
import { readQueryString } from './query-string.ts';
import type { Route, RouteRequest } from './route.ts';

export const VERSIONS = ['v1.0', 'v2.0'] as const;
export type Version = (typeof VERSIONS)[number];

export const BODY_LIMITS = { kb: 256, depth: 64 };

type ParamsOf<Path> = Path extends `${string}{${infer Name}}${infer Rest}` ? Name | ParamsOf<Rest> : never;

/** One thing that the API does. Its routes and its entry in the OpenAPI document both come from this. */
interface Declaration<Path extends string, Query, Body, Answer> {
  /** The name of its method in a generated client, such as `listProfiles`. */
  id: string;
  method: Route['method'];
  /** Below `/api/{version}/`, such as `Profiles/{scope}/{id}`. */
  path: Path;
  /** In the reference. Default: the first part of the path. */
  heading?: string;
  /** Default: both. */
  versions?: readonly Version[];
  /** Answers, but is left out of the reference: another spelling of a path that is in it. */
  isAlias?: true;
  permission: Permission;
  summary: string;
  /** Markdown. */
  description?: string;
  /** An object. Its names match in any letter case, as those of a body do (see `conform`). */
  query?: z.ZodType<Query>;
  body?: z.ZodType<Body>;
  maxBodyKb?: number;
  /** Documents the answer. A schema with `.meta({ id })` is listed by that name. Without one the status is 204. */
  response?: z.ZodType<Answer>;
  status?: 201;
  /** The failures of its own, by status. Those that any request can meet are added. */
  failures?: Record<number, string>;
  answer(
    request: Omit<RouteRequest, 'params'> & {
      params: Record<ParamsOf<Path>, string>;
      query: Query;
      body: Body;
      version: Version;
    },
  ): Promise<NoInfer<Answer>>;
}

export type Operation = Declaration<string, unknown, unknown, unknown>;

export function operation<const Path extends string, Query, Body, Answer = unknown>(
  declaration: Declaration<Path, Query, Body, Answer>,
): Operation {
  return declaration as Operation;
}

export function routesOf(declared: Operation): Route[] {
  const { method, path, permission, versions = VERSIONS, query, body, response, status } = declared;
  const { maxBodyKb = BODY_LIMITS.kb } = declared;
  const nextTurn = turnTaker();
  return versions.map((version) => ({
    method,
    path: `/api/${version}/${path}`,
    permission,
    async answer(asked) {
      const sent = body && (await readJsonBody(asked.request, maxBodyKb));
      if (maxBodyKb > BODY_LIMITS.kb) await nextTurn();
      const answer = await declared.answer({
        ...asked,
        version,
        query: query && read(query, readQueryString(asked.url.search)),
        body: body && read(body, sent),
      });
      return response ? Response.json(answer, { status }) : new Response(null, { status: 204 });
    },
  }));
}

function read(schema: z.ZodType, value: unknown): unknown {
  return validate(schema, conform(schema, value), {
    maxDepth: BODY_LIMITS.depth,
    wording: ({ input }) => (input === undefined ? 'This field is required.' : undefined),
  });
}

/** Large bodies come in bursts. Taking one for each turn of the event loop lets small requests in between. */
function turnTaker(): () => Promise<void> {
  let last = Promise.resolve();
  return () => {
    last = last.then(() => setImmediate());
    return last;
  };
}

import { type Context, Hono } from 'hono';
import { z } from 'zod';
import type { Dispatcher } from '#core/dispatcher.ts';
import { type ChannelName, channelNamed } from '#shared/channels/index.ts';
import { unwrap } from '#shared/channels/wire.ts';
import { CodedError } from '#shared/errors.ts';
import { requirePermission } from '#shared/permissions.ts';
import { consoleStores, withinOwnStore } from '#shared/stores/addons/console.ts';
import { storeEntries } from '#shared/stores/index.ts';
import { type CallAnyChannel, fetchItem } from '#shared/stores/requests.ts';
import type { StoreDefinition } from '#shared/stores/store.ts';
import type { Authenticated } from './access.ts';
import { readJsonBody } from './body.ts';
import { failureResponse } from './errors.ts';

/** Serves every store at /api/stores/{moduleArea}/{storeName}, by calling the channels it is made of. */
export function storeRoutes(dispatcher: Dispatcher): Hono<Authenticated> {
  return new Hono<Authenticated>().all('/api/stores/:area/:name/:id?', async (context) => {
    const { area, name, id } = context.req.param();
    const { store, call } = findStore(area, name, async (channel, input) =>
      unwrap(await dispatcher.dispatch({ channel, input }, context.var.identify())),
    );

    const offered: Record<string, ChannelName | undefined> =
      id === undefined
        ? { GET: store.query, POST: store.add }
        : { GET: store.get ?? store.query, PUT: store.put, DELETE: store.remove };
    const method = context.req.method === 'HEAD' ? 'GET' : context.req.method;
    const channel = offered[method];
    if (!channel)
      return methodNotAllowed(
        store,
        method,
        Object.keys(offered).filter((each) => offered[each]),
      );
    requirePermission(context.var.caller, channelNamed(channel).permission);

    if (id === undefined) {
      if (method === 'POST')
        return Response.json(await call(channel, await readObject(context)), { status: 201 });
      return Response.json(await call(channel, typedFields(channel, context.req.queries())));
    }
    const identity = typedFields(channel, { [store.idProperty]: [id] });
    const findItem = (): Promise<unknown> => fetchItem(store, identity[store.idProperty], call);
    if (method === 'GET') return Response.json(await findItem());
    // A channel for a lone item, such as the user's profile, takes no id and would accept any.
    if (!(store.idProperty in fieldsOf(channel))) await findItem();
    const body = method === 'PUT' ? await readObject(context) : {};
    return Response.json(await call(channel, { ...body, ...identity }));
  });
}

/** Any area but the console's own is taken for an add-on's id. */
function findStore(area: string, name: string, call: CallAnyChannel) {
  const route = `${area}/${name}`.toLowerCase();
  const store = storeEntries.find(([, each]) => each.route === route)?.[1];
  if (store) return { store, call };
  if (storeEntries.some(([, each]) => each.route.startsWith(`${area.toLowerCase()}/`)))
    throw new CodedError('not-found', `There is no store "${area}/${name}".`);
  return {
    store: consoleStores['sitedeck.addons.data'],
    call: withinOwnStore(call, area, name.toLowerCase()),
  };
}

function methodNotAllowed(store: StoreDefinition, method: string, allowed: string[]): Response {
  const message = `The store "${store.route}" does not take ${method} here.`;
  const response = failureResponse({ code: 'invalid-input', message }, 405);
  response.headers.set('Allow', allowed.join(', '));
  return response;
}

async function readObject(context: Context): Promise<Record<string, unknown>> {
  const body = z.record(z.string(), z.unknown()).safeParse(await readJsonBody(context.req.raw));
  if (!body.success) throw new CodedError('invalid-input', "The request's body must be a JSON object.");
  return body.data;
}

function fieldsOf(channel: ChannelName): Record<string, z.ZodType> {
  const { input } = channelNamed(channel);
  return input instanceof z.ZodObject ? input.shape : {};
}

/** A URL holds only text. Each value is read as the first of text, JSON or a list that its field accepts. */
function typedFields(
  channel: ChannelName,
  fields: Record<string, string[] | undefined>,
): Record<string, unknown> {
  const shape = fieldsOf(channel);
  return Object.fromEntries(
    Object.entries(fields).map(([name, texts = []]) => {
      const lists = [texts, texts.map(jsonOrText)];
      const readings = texts.length === 1 ? [...lists.map(([only]) => only), ...lists] : lists;
      const field = Object.hasOwn(shape, name) ? shape[name] : undefined;
      const accepted = readings.findIndex((reading) => field?.safeParse(reading).success);
      return [name, readings[Math.max(accepted, 0)]];
    }),
  );
}

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

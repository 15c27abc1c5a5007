import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { channelNamed } from '#shared/channels/index.ts';
import { CodedError } from '#shared/errors.ts';
import { storeEntries } from '#shared/stores/index.ts';
import { tempPackage } from '../content/support/site.ts';
import { serveForTest, WITH_KEY } from '../hosts/http/support.ts';
import { filtered, GUIDES, ORDERS, TOP_BUYERS } from '../profile-store/segments/support.ts';
import { AS_FILE, AS_TEXT, AS_VALUE, survives } from './survive.ts';

const EVENT = {
  deviceId: 'alva',
  eventType: 'order',
  value: 'Bought a tent',
  eventTime: '2025-03-01T12:00:00+01:00',
  trackId: 't1',
  countryCode: 'SE',
  user: { name: 'Alva', email: 'alva@fjallvind.example', info: { City: 'Åre' } },
  payload: { amount: 249.5, items: [{ sku: 'a' }], at: '2025-03-01' },
};
const PROFILE = {
  Name: 'Bo',
  Visits: 2,
  LastSeen: '2025-03-01T12:00:00Z',
  Info: { Country: 'Norway' },
  Payload: EVENT.payload,
};
const BUYERS = filtered(ORDERS.Name, {
  TimeFilter: { StartDate: { SlidingValue: 30, SlidingUnit: 'Day' }, EndDate: '2025-03-09' },
  OccurrenceFilter: { Occurrence: 1, OccurrenceType: 'GreaterThanOrEqual' },
});

/** Fields that name a folder are left out, so that no damaged path is ever opened. */
const FOLDER_FIELDS = ['site', 'feeds', 'folder'];

async function serve() {
  const { ask, core, consoleUrl } = await serveForTest();
  async function send(method, path, options) {
    const { status, body } = await ask(
      method,
      path.toWellFormed().replace(/[^!-~]/gu, encodeURIComponent),
      options,
    );
    if (status >= 500)
      throw new Error(`${status} ${readFileSync(core.workspace.paths.log, 'utf8').slice(-1500)}`);
    if (status < 400) return body;
    throw new CodedError(body.error?.code ?? 'invalid-input', body.error?.message ?? `HTTP ${status}`);
  }
  const post = (path, bytes) => send('POST', `/api/v2.0/${path}`, { body: String(bytes) });
  await core.call('content.import', { file: { path: await tempPackage() } });
  await post('Track', JSON.stringify(EVENT));
  for (const definition of [ORDERS, TOP_BUYERS]) await post('FilterDefinitions', JSON.stringify(definition));
  return { send, post, consoleUrl };
}

for (const [path, seeds] of Object.entries({
  Track: [EVENT],
  TrackBulk: [[EVENT, { ...EVENT, deviceId: 'bo' }]],
  Profiles: [PROFILE],
  Segments: [GUIDES],
  'Segments/preview': [
    { ...BUYERS, Take: 5, SortOption: [{ SortField: 'Name', SortOrder: 'desc' }] },
    filtered(TOP_BUYERS.Name, { Parameters: { takeTop: 3 } }),
  ],
  FilterDefinitions: [{ ...TOP_BUYERS, Name: 'fd_new' }],
})) {
  survives(`the body of ${path}`, AS_FILE, 100, async () => {
    const { send, post } = await serve();
    async function read(bytes) {
      const saved = await post(path, bytes);
      if (saved.Id) await send('DELETE', `/api/v2.0/${path}/${saved.Id}`);
      return send('GET', `/api/v2.0/${path.startsWith('Track') ? 'TrackEvents' : 'Profiles'}?$top=3`);
    }
    return { seeds, read };
  });
}

survives('addresses of the APIs', AS_TEXT, 300, async () => {
  const { send } = await serve();
  return {
    seeds: [
      'v1.0/Profiles?$filter=Payload.amount gt 5 or Name eq "Alva"&$orderBy=LastSeen desc&$skip=0&$top=10',
      'v1.0/TrackEvents?$filter=EventTime ge 2025-03-01T00:00:00Z and not (User.Name eq null)&$top=5',
      'v2.0/FilterDefinitions?$filter=Name eq fd_orders&$orderBy=Name',
      'v1.0/Scopes/default',
      'episerver/v3.0/content/5/children?top=1&select=Heading,Body&expand=*',
      'episerver/v2.0/content?contentUrl=/en/news/&matchExact=false',
    ],
    read: (path) => send('GET', `/api/${path}`),
  };
});

survives('headers of content delivery', AS_VALUE, 100, async () => {
  const { send } = await serve();
  const asHeader = (value) => String(JSON.stringify(value)).replace(/^"|"$|[^ -~]/g, '');
  return {
    seeds: [['sv-SE, en;q=0.8', 'alva@fjallvind.example', '']],
    read(values) {
      const names = ['Accept-Language', 'x-sitedeck-profile', 'x-epi-continuation'];
      const given = [values]
        .flat()
        .slice(0, 3)
        .map((value, at) => [names[at], asHeader(value)]);
      const headers = { ...WITH_KEY, ...Object.fromEntries(given.filter(([, value]) => value)) };
      return send('GET', '/api/episerver/v3.0/content/5/children?top=1', { headers });
    },
  };
});

survives('sign-in cookies', AS_TEXT, 50, async () => {
  const { send, consoleUrl } = await serve();
  const [cookie] = (await fetch(consoleUrl, { redirect: 'manual' })).headers.get('Set-Cookie').split(';');
  const asHeader = (text) => text.replace(/[^ -~]/g, '');
  return {
    seeds: [`other="a b"; ${cookie}`],
    read: (text) => send('GET', '/api/stores/cms/category', { headers: { Cookie: asHeader(text) } }),
  };
});

/** A likely value for a field, so that the damage has something to work on. */
function exampleOf(schema) {
  const { type, format, items, properties, anyOf } = schema;
  if (anyOf) return exampleOf(anyOf[0]);
  if (schema.enum) return schema.enum[0];
  if (items) return [exampleOf(items)];
  if (properties)
    return Object.fromEntries(Object.entries(properties).map(([key, each]) => [key, exampleOf(each)]));
  return { integer: 5, number: 5, boolean: true, date: '2025-03-01' }[format ?? type] ?? 'en';
}

survives('store queries', AS_VALUE, 800, async () => {
  const { send } = await serve();
  const ask = (route, query) => {
    const pairs = Object.entries(query ?? {}).filter(([field]) => !FOLDER_FIELDS.includes(field));
    const texts = pairs.map(([field, value]) => [
      field,
      typeof value === 'string' ? value : JSON.stringify(value),
    ]);
    return send('GET', `/api/stores/${route}?${new URLSearchParams(texts)}`);
  };
  const seeds = [];
  for (const [, { route, query }] of storeEntries) {
    const schema = z.toJSONSchema(channelNamed(query).input, { io: 'input', unrepresentable: 'any' });
    const fields = Object.entries(exampleOf({ properties: {}, ...schema }));
    const needed = fields.filter(([field]) => schema.required?.includes(field));
    for (const field of fields.filter(([name]) => !FOLDER_FIELDS.includes(name))) {
      const seed = { [route]: Object.fromEntries([...needed, field]) };
      if (await ask(route, seed[route]).catch((error) => (error instanceof CodedError ? null : true)))
        seeds.push(seed);
    }
  }
  return { seeds, read: (seed) => ask(...(Object.entries(seed ?? {})[0] ?? [])) };
});

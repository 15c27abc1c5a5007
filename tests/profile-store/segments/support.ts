import { eventOf, serveApi } from '../support.ts';

export const ORDERS = { Name: 'fd_orders', Type: 'Events', Query: 'Events | where EventType == "order"' };
export const TOP_BUYERS = {
  Name: 'fd_topBuyers',
  Type: 'Events',
  Query: `${ORDERS.Query} | summarize Orders = count() by DeviceId | top {{takeTop}} by Orders`,
  Parameters: { takeTop: 'int' },
};
const EVERYBODY = { Name: 'fd_everybody', Type: 'Profiles', Query: 'Visits ge 0' };
/** With a few hundred events it would run for hours. */
export const RUNAWAY = `let all = Events | extend One = 1; all${' | join kind=inner (all | project One) on One | project DeviceId, One'.repeat(5)}`;

export const GUIDES = { Name: 'Guides', Scope: 'default', ProfileQuery: 'Info.Company eq Fjällvind' };

export const filtered = (Query, filter = {}, Scope = 'default') => ({
  Scope,
  Filters: { Items: [{ Query, ...filter }] },
});

export const orderBy = (name, eventTime, fields = {}) =>
  eventOf(name.toLowerCase(), {
    eventType: 'order',
    eventTime,
    user: { name, email: `${name.toLowerCase()}@fjallvind.example` },
    ...fields,
  });

/** Version 2 of the API, with three definitions. It is noon on 10 March 2025. */
export async function serveSegments() {
  const api = await serveApi();
  const send = (method, path, body, headers) => api.ask(method, `/api/v2.0/${path}`, { body, headers });
  async function ok(...request) {
    const { status, body } = await send(...request);
    if (status >= 300) throw new Error(`${request[0]} ${request[1]}: ${JSON.stringify(body)}`);
    return body;
  }
  for (const definition of [ORDERS, TOP_BUYERS, EVERYBODY]) await ok('POST', 'filterdefinitions', definition);
  return {
    core: api.core,
    v1: api,
    track: api.track,
    send,
    ok,
    addGuide: (Name, Scope) => api.ok('POST', 'Profiles', { Name, Scope, Info: { Company: 'Fjällvind' } }),
    /** The names of the people that a rule selects. */
    who: async (rule) => (await ok('POST', 'segments/preview', rule)).items.map(({ Name }) => Name).sort(),
    async refusal(...request) {
      const { status, body } = await send(...request);
      return `${status} ${body.error?.message}`;
    },
  };
}

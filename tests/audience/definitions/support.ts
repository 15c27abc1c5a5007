import { event, openPeople } from '../people-support.ts';

export const ORDERS = { Name: 'orders', Query: 'Events | where EventType == "order"' };
export const LARGE_ORDERS = {
  Name: 'large_orders',
  Query: 'Events | where EventType == {{kind}} and todouble(Payload.amount) >= {{least}}',
  Parameters: { kind: 'string', least: 'double' },
};

export const using = (name, parameters = {}, more = {}) => ({
  kind: 'definition',
  name,
  parameters,
  ...more,
});

const order = (device, name, day, amount) =>
  event(device, day * 1440, { payload: { amount }, user: { name, email: `${name}@example.com` } });

/** Days count from 1 January 2025. Ada has two devices, and Di has never ordered. */
export async function openCustomers() {
  const people = await openPeople();
  people.track(
    order('a1', 'Ada', 0, 100),
    order('a2', 'Ada', 10, 20),
    order('a2', 'Ada', 66, 30),
    order('b', 'Bo', 10, 500),
    order('c', 'Cy', 40, 5),
    order('c', 'Cy', 41, 5),
    { ...order('d', 'Di', 50, 0), type: 'epiPageView', pageUri: 'https://shop.example/tents/' },
  );
  const who = (condition, asOf) =>
    people
      .call('profiles.query', { condition, asOf, sort: { field: 'Name', descending: false } })
      .items.map(({ Name }) => Name);
  return { ...people, who, save: (draft) => people.call('definitions.save', draft) };
}

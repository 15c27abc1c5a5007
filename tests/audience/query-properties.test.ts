import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LAST_SEEN_OPTIONS } from '#shared/audience/filter.ts';
import { CONTACT_KINDS } from '#shared/audience/profile.ts';
import { imported, lines, matching } from './support.ts';

const PEOPLE = 80;
const maybe = (...values) => fc.constantFrom('', ...values);
const person = fc.tuple(
  maybe('Åsa Öberg', 'Bo Ek'),
  fc.boolean(),
  maybe('+46 70'),
  maybe('SE', 'Sweden', 'Deutschland', 'Atlantis'),
  maybe('2020-01-01'),
  maybe('2025-03-10', '2025-03-03', '2025-01-01', '2021-06-01'),
);
const FILE = lines(
  'id,name,email,phone,country,first seen,last seen',
  ...fc
    .sample(person, PEOPLE)
    .map(([name, hasEmail, ...rest], id) =>
      [id, name, hasEmail ? `p${id}@example.com` : '', ...rest].join(','),
    ),
);

const search = fc.constantFrom('', 'asa', 'ek bo', 'example', 'zzz');
const country = fc.constantFrom(null, 'SE', 'DE', 'Atlantis', 'FR');
const contact = fc.constantFrom(...CONTACT_KINDS);

test('a facet’s count is what choosing that option gives', async () => {
  const { call } = await imported(FILE);
  const total = (filter) => call('profiles.query', { condition: matching(filter), top: 0 }).total;
  const filters = fc.record({
    search,
    contact: fc.uniqueArray(contact, { maxLength: 2 }),
    countries: fc.uniqueArray(country, { maxLength: 2 }),
    lastSeen: fc.option(fc.constantFrom(...LAST_SEEN_OPTIONS), { freq: 2 }),
  });

  fc.assert(
    fc.property(filters, (filter) => {
      const [facets] = call('profiles.facets', { filter }).items;

      expect(facets.matching).toBe(total(filter));
      for (const { value, count } of facets.contact)
        expect(count).toBe(total({ ...filter, contact: [value] }));
      for (const { value, count } of facets.countries)
        expect(count).toBe(total({ ...filter, countries: [value] }));
      for (const { value, count } of facets.lastSeen)
        expect(count).toBe(total({ ...filter, lastSeen: value }));
    }),
  );
});

test.each(['Name', 'Info.Email', 'Info.Phone', 'Country', 'DeviceIds', 'LastSeen'])(
  'pages sorted by %s neither overlap nor leave gaps',
  async (field) => {
    const { call } = await imported(FILE);
    const page = (skip, top) =>
      call('profiles.query', { sort: { field, descending: true }, skip, top }).items;

    expect([...page(0, 33), ...page(33, 33), ...page(66, 33)]).toEqual(page(0, PEOPLE));
  },
);

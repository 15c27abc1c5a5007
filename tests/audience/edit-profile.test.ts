import { expect, test } from 'vitest';
import { openPeople } from './people-support.ts';

async function withAna() {
  const people = await openPeople();
  people.importPeople([
    {
      devices: ['d1'],
      email: 'ana@example.com',
      info: { City: 'Lund' },
      payload: { tier: 'Gold', shop: { score: 1 } },
    },
    { email: 'bo@example.com', name: 'Bo' },
  ]);
  return people;
}

test('an edit changes the named fields and no others, and searches and facets follow', async () => {
  const { edit, names } = await withAna();
  const profile = edit('d1', {
    Name: ' Åna Ruiz ',
    'Info.City': '',
    'Info.Country': 'Deutschland',
    'Payload.shop.score': null,
    'Payload.a\\.b.tags': ['x', 'y'],
    'Payload.__proto__.x': 1,
  });
  expect(profile).toMatchObject({ Name: 'Åna Ruiz', ContactInformation: ['Known', 'Mailable'] });
  expect(profile.Info).toEqual({ Email: 'ana@example.com', Country: 'Deutschland' });
  expect(JSON.stringify(profile.Payload)).toBe(
    '{"tier":"Gold","a.b":{"tags":["x","y"]},"__proto__":{"x":1}}',
  );
  expect([names({ search: 'ana ruiz', countries: ['DE'] }), names({ search: 'lund' })]).toEqual([
    ['Åna Ruiz'],
    [],
  ]);
});

test.each([
  [{ 'Info.Email': 'BO@example.com' }, 'Another profile (Bo) has the email'],
  [{ 'Info.Email': 'ana at home' }, 'is not an email address'],
  [{ 'Payload.tier.level': 2 }, 'The field "tier" has a value'],
  [{ 'Payload.a': 'x'.repeat(200_000), 'Payload.b': 'x'.repeat(200_000) }, '256 KB'],
  [{ Visits: 3 }, 'Give one value for Name'],
])('a bad edit is refused whole, with its reason: %#', async (changes, reason) => {
  const { edit, dump } = await withAna();
  const before = dump();
  expect(() => edit('d1', { Name: 'Ana', ...changes })).toThrow(reason);
  expect(dump()).toEqual(before);
});

test('an edit that changes nothing does not stand in the way of an undo', async () => {
  const { edit, undo } = await withAna();
  edit('d1', { 'Info.City': 'Lund', 'Payload.none': null });
  expect(undo(1).removedProfiles).toBe(2);
});

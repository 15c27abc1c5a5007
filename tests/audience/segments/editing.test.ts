import { expect, test } from 'vitest';
import { EVERYONE, not } from '#shared/audience/condition.ts';
import { membersOf } from '#shared/audience/segment.ts';
import { imported, lines, matching } from '../support.ts';

const [SWEDES, NORWEGIANS] = ['SE', 'NO'].map((country) => matching({ countries: [country] }));

async function openSegments() {
  const audience = await imported(lines('name,country', 'Ana,SE', 'Bo,NO', 'Cy,NO'));
  const { call } = audience;
  return {
    ...audience,
    create: (Name, Condition = EVERYONE, now = undefined) =>
      call('segments.create', { Name, Condition }, now),
    save: ({ SegmentId, Version }, edit) => call('segments.save', { SegmentId, Version, ...edit }),
    listed: (wanted) => call('segments.list', wanted).items.map(({ Name }) => Name),
  };
}

test('a changed rule is counted again, reaches those that use it, and is kept in the history', async () => {
  const { call, create, save } = await openSegments();
  const home = create('Home', SWEDES);
  const abroad = create('Abroad', not(membersOf(home)));

  expect(save(home, { Name: 'Home', Condition: NORWEGIANS })).toMatchObject({
    MatchingProfiles: 2,
    Version: 2,
  });
  expect(call('segments.count', abroad).items).toMatchObject([{ count: 1 }]);
  expect(save(home, { Condition: NORWEGIANS }).Version).toBe(2);
  const [latest] = call('segments.history', home).items;
  expect([latest.User, latest.Before, latest.After]).toEqual([
    'tester',
    { Condition: SWEDES },
    { Condition: NORWEGIANS },
  ]);
});

test('saving over a newer change to the same field is refused, but not to another', async () => {
  const { create, save } = await openSegments();
  const opened = create('Home', SWEDES);
  save(opened, { Condition: NORWEGIANS });

  expect(() => save(opened, { Condition: EVERYONE })).toThrow(
    /tester changed this segment at 2025-03-10 12:00/,
  );
  expect(save(opened, { Name: 'Hjemme' })).toMatchObject({ Name: 'Hjemme', Condition: NORWEGIANS });
});

test('a cycle is refused with its chain', async () => {
  const { create, save } = await openSegments();
  const a = create('A');
  const c = create('C', not(membersOf(create('B', membersOf(a)))));

  expect(() => save(a, { Condition: membersOf(c) })).toThrow('"A" → "C" → "B" → "A"');
  expect(() => save(a, { Condition: { kind: 'segment', id: a.SegmentId.toUpperCase() } })).toThrow(
    '"A" → "A"',
  );
});

test('a change that would make another segment too large is refused', async () => {
  const { create, save } = await openSegments();
  const many = (rule, length) => ({ kind: 'any', of: Array(length).fill(rule) });
  const inner = create('Inner', SWEDES);
  create('Outer', many(membersOf(create('Middle', membersOf(inner))), 100));

  expect(() => save(inner, { Condition: many(SWEDES, 20) })).toThrow(/"Outer" uses this segment/);
});

test('the lists', async () => {
  const { call, db, create, save, listed } = await openSegments();
  const old = create('Old', EVERYONE, '2025-02-07T23:59:59Z');
  create('Early', membersOf(old), '2025-02-08T00:00:00Z');
  const theirs = save(create('Theirs'), { Description: 'Gäster' });
  save(create('Gone', membersOf(old)), { Archived: true });
  db.exec(`UPDATE segments SET manager = 'other', favored_by = '["other"]' WHERE name = 'Theirs'`);
  call('segments.favour', { ...old, isFavourite: true });

  expect(['all', 'mine', 'recent', 'favourites', 'archived'].map((list) => listed({ list }))).toEqual([
    ['Early', 'Old', 'Theirs'],
    ['Early', 'Old'],
    ['Theirs', 'Early'],
    ['Old'],
    ['Gone'],
  ]);
  expect(listed({ search: 'gaster the' })).toEqual(['Theirs']);
  expect(listed({ uses: old.SegmentId })).toEqual(['Early', 'Gone']);
  expect(call('segments.favour', { ...theirs, isFavourite: false }).FavoredBy).toEqual(['other']);
});

test("a profile's segments leave out the archived", async () => {
  const { call, all, create, save } = await openSegments();
  create('Swedes', SWEDES);
  create('Norwegians', NORWEGIANS);
  save(create('Everyone'), { Archived: true });

  expect(call('segments.ofProfile', all[0]).items).toMatchObject([{ Name: 'Swedes' }]);
});

test('copies get names of their own, and a name that fits several is reported with their ids', async () => {
  const { call, db, create } = await openSegments();
  const first = create('Swedes', SWEDES);
  const second = call('segments.duplicate', { SegmentId: first.SegmentId });
  const third = call('segments.duplicate', { SegmentId: second.SegmentId });
  expect([second, third]).toMatchObject([{ Name: 'Swedes (2)', Condition: SWEDES }, { Name: 'Swedes (3)' }]);

  db.exec("UPDATE segments SET name = 'Swedes' WHERE name = 'Swedes (2)'");
  expect(() => call('segments.find', { name: 'swedes' })).toThrow(`${first.SegmentId}, ${second.SegmentId}`);
  expect(call('segments.find', { name: second.SegmentId }).SegmentId).toBe(second.SegmentId);
});

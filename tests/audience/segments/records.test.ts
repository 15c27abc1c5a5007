import { expect, test } from 'vitest';
import { EVERYONE, not } from '#shared/audience/condition.ts';
import { openTestCore } from '../../support/core.ts';
import { tempFile, tempFolder } from '../../support/folders.ts';
import { imported, lines, matching } from '../support.ts';

const PEOPLE = lines(
  'name,email,country,last seen',
  'Ana,ana@example.com,SE,2025-03-09',
  'Bo,bo@example.com,NO,2025-01-01',
);
const SWEDES = { Name: 'Swedes', Condition: matching({ countries: ['SE'] }) };

test('a segment is there after a restart, and follows later imports', async () => {
  const folder = tempFolder();
  const first = await openTestCore({ folder });
  const { SegmentId } = await first.call('segments.create', SWEDES);
  await first.close();

  const second = await openTestCore({ folder });
  await second.call('profiles.import', { files: [{ path: tempFile('people.csv', PEOPLE) }] });

  expect((await second.call('segments.list', {})).items).toMatchObject([{ ...SWEDES, MatchingProfiles: 0 }]);
  expect((await second.call('segments.count', { SegmentId })).items).toMatchObject([{ count: 1 }]);
});

test('a relative date moves with the clock', async () => {
  const { call } = await imported(PEOPLE);
  const { SegmentId } = call('segments.create', {
    Name: 'Recent',
    Condition: matching({ lastSeen: 'week' }),
  });
  const sizeAt = (now) => call('segments.count', { SegmentId }, now).items[0].count;

  expect([sizeAt('2025-03-16T23:59:59Z'), sizeAt('2025-03-17T00:00:00Z')]).toEqual([1, 0]);
});

test('an archived segment leaves the list, and still works within another', async () => {
  const { call } = await imported(PEOPLE);
  const { SegmentId } = call('segments.create', SWEDES);
  call('segments.create', { Name: 'Abroad', Condition: not({ kind: 'segment', id: SegmentId }) });
  call('segments.save', { SegmentId, Name: 'Svenskar', Archived: true });

  expect(call('segments.list', { archived: false }).items).toMatchObject([
    { Name: 'Abroad', MatchingProfiles: 1 },
  ]);
  expect(call('segments.list', { archived: true }).items).toMatchObject([{ Name: 'Svenskar' }]);
});

test('refuses a name that is taken, and a reference to no segment', async () => {
  const { call } = await imported(PEOPLE);
  call('segments.create', SWEDES);
  const { SegmentId } = call('segments.create', { Name: 'All', Condition: EVERYONE });
  const dangling = { kind: 'segment', id: '00000000-0000-4000-8000-000000000000' };

  expect(() => call('segments.create', { ...SWEDES, Name: ' SWEDES ' })).toThrow(/already called "Swedes"/);
  expect(() => call('segments.save', { SegmentId, Name: 'swedes' })).toThrow(/already called "Swedes"/);
  expect(() => call('segments.create', { Name: 'Lost', Condition: dangling })).toThrow(/no segment/);
});

test('profiles and segments resolve as contexts', async () => {
  const { call } = await openTestCore();
  await call('profiles.import', { files: [{ path: tempFile('people.csv', PEOPLE) }] });
  const [{ ProfileId }] = (await call('profiles.query', {})).items;
  const { SegmentId } = await call('segments.create', SWEDES);

  expect(await call('context.get', { uri: `sitedeck.profile:///${ProfileId}` })).toMatchObject({
    name: 'Ana',
  });
  expect(await call('context.get', { uri: `sitedeck.segment:///${SegmentId}` })).toMatchObject({
    name: 'Swedes',
  });
  await expect(call('context.get', { uri: `sitedeck.profile:///${SegmentId}` })).rejects.toMatchObject({
    code: 'not-found',
  });
});

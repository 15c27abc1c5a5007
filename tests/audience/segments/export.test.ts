import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EVERYONE } from '#shared/audience/condition.ts';
import { DEFAULT_SORT } from '#shared/audience/profile.ts';
import { membersOf } from '#shared/audience/segment.ts';
import { segmentsHandlers } from '../../../electron/audience/handlers/segments.ts';
import { createAsk } from '../../../electron/audience/query/ask.ts';
import { cliFor } from '../../support/cli.ts';
import { NOW } from '../../support/core.ts';
import { tempFile, tempFolder } from '../../support/folders.ts';
import { anyAsOf, anyCondition, openPopulation } from '../generated.ts';
import { lines } from '../support.ts';

const rowsOf = (path) => parse(readFileSync(path), { bom: true, columns: true });

test("a segment's count, its list and its export agree", async () => {
  const { db, call } = await openPopulation();
  const exportProfiles = segmentsHandlers(db, createAsk(db))['profiles.export'];
  const path = join(tempFolder(), 'members.csv');
  const context = { now: new Date(NOW), createFile: () => path, progress() {}, throwIfCancelled() {} };
  const { SegmentId } = call('segments.create', { Name: 'Any', Condition: EVERYONE });

  await fc.assert(
    fc.asyncProperty(anyCondition, anyAsOf, async (Condition, asOf) => {
      call('segments.save', { SegmentId, Condition });
      const listed = call('profiles.query', { condition: Condition, asOf }).items.map(
        (each) => each.ProfileId,
      );
      const request = { condition: membersOf({ SegmentId }), asOf, sort: DEFAULT_SORT, format: 'csv' };
      const { count } = await exportProfiles(request, context);

      expect(rowsOf(path).map(({ ProfileId }) => ProfileId)).toEqual(listed);
      expect([count, call('segments.count', { SegmentId, asOf }).items[0].count]).toEqual([
        listed.length,
        listed.length,
      ]);
    }),
  );
});

const AWKWARD = lines(
  'id,email,name,phone,zip,last seen,balance,note,Payload.shop.since',
  '00017,ana@example.com,"Åsa ""Ana"" Öst",+46701234567,01710,2025-03-09T14:30:00Z,-12.5,=1+1,2021-05-04',
  'tablet,ana@example.com,,,,,,,',
  '12345678901234567890,,@bo,,11455,,3,"two\nlines; and, more",',
  ',,Nobody knows,,,,,-,',
);

test.each(['csv', 'xlsx'])(
  'an exported %s imports again to the same people, here or elsewhere',
  async (format) => {
    const [here, elsewhere] = [cliFor(), cliFor()].map(
      (sitedeck) =>
        async (...args) =>
          (await sitedeck(...args, '--json')).json,
    );
    const file = join(tempFolder(), `everyone.${format}`);
    const peopleIn = async (json) =>
      (await json('profiles', 'query')).items.map(({ UpdateTime, ProfileId, ...person }) => person);
    await here('profiles', 'import', tempFile('people.csv', AWKWARD));
    await here('segments', 'create', 'Everyone');
    const before = await peopleIn(here);

    expect(await here('segments', 'export', 'everyone', file)).toEqual({ count: 3, warnings: [] });
    expect(await here('profiles', 'import', file)).toMatchObject({ read: 3, created: 0, problems: [] });
    await elsewhere('profiles', 'import', file);
    expect(await peopleIn(here)).toEqual(before);
    expect(await peopleIn(elsewhere)).toEqual(before);
  },
);

test('an unknown format, an unknown segment and a dry run leave no file', async () => {
  const sitedeck = cliFor();
  const folder = tempFolder();
  const status = async (name, file, ...flags) =>
    (await sitedeck('segments', 'export', name, join(folder, file), ...flags)).status;
  await sitedeck('segments', 'create', 'All');

  expect([
    await status('All', 'a.pdf'),
    await status('None', 'a.csv'),
    await status('All', 'a.CSV', '--dry-run'),
  ]).toEqual([2, 1, 0]);
  expect(readdirSync(folder)).toEqual([]);
});

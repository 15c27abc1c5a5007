import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_SORT } from '#shared/audience/column.ts';
import { EVERYONE } from '#shared/audience/condition.ts';
import { membersOf } from '#shared/audience/segment.ts';
import { segmentsHandlers } from '../../../electron/audience/handlers/segments.ts';
import { createAsk } from '../../../electron/audience/query/ask.ts';
import { cliFor } from '../../support/cli.ts';
import { NOW } from '../../support/core.ts';
import { tempFolder } from '../../support/folders.ts';
import { anyAsOf, anyCondition, openPopulation } from '../generated.ts';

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
      const request = {
        condition: membersOf({ SegmentId }),
        asOf,
        sort: DEFAULT_SORT,
        language: 'en',
        format: 'csv',
      };
      const { count } = await exportProfiles(request, context);

      expect(rowsOf(path).map(({ ProfileId }) => ProfileId)).toEqual(listed);
      expect([count, call('segments.count', { SegmentId, asOf }).items[0].count]).toEqual([
        listed.length,
        listed.length,
      ]);
    }),
  );
});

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

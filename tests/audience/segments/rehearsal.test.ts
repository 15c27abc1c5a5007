import { expect, test } from 'vitest';
import { EVERYONE } from '#shared/audience/condition.ts';
import { openTestCore } from '../../support/core.ts';
import { tempFile } from '../../support/folders.ts';

test('a rule is counted before its write, so that other writes go first, and a sent count is not believed', async () => {
  const core = await openTestCore();
  await core.call('profiles.import', {
    files: [{ path: tempFile('people.csv', 'email\nana@example.com\n') }],
  });
  const { SegmentId } = await core.call('segments.create', { Name: 'First', Condition: EVERYONE });
  const finished = [];
  const [segment] = await Promise.all([
    core
      .call('segments.create', { Name: 'Second', Condition: EVERYONE, MatchingProfiles: 7 })
      .finally(() => finished.push('rule')),
    core.call('segments.favour', { SegmentId, isFavourite: true }).finally(() => finished.push('other')),
  ]);

  expect(finished).toEqual(['other', 'rule']);
  expect(segment.MatchingProfiles).toBe(1);
});

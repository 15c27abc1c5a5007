import { expect, test } from 'vitest';
import { Random } from '#core/sample/random.ts';
import { activityOf } from '../../electron/audience/events/activity.ts';
import { seedAudience } from '../../electron/audience/sample/seed.ts';
import { NOW, openTestCore } from '../support/core.ts';

async function seeded() {
  const core = await openTestCore();
  await seedAudience({
    workspace: core.workspace,
    call: core.call,
    random: new Random(2),
    now: new Date(NOW),
  });
  return core;
}

test('the sample has visitors up to today, and members in every segment', async () => {
  const { call } = await seeded();
  const { items, total } = await call('profiles.query', { top: 1 });
  const [{ ProfileId, LastSeen }] = items;
  const segments = (await call('segments.list', {})).items;

  expect(total).toBe(3000);
  expect((await call('imports.list', {})).items).toMatchObject([{ updated: 40, skipped: 1 }]);
  expect(LastSeen.slice(0, 10)).toBe(NOW.slice(0, 10));
  expect(LastSeen <= NOW).toBe(true);
  expect((await call('events.timeline', { ProfileId })).items[0].EventTime).toBe(LastSeen);
  expect(segments.map(({ MatchingProfiles }) => MatchingProfiles > 0)).toEqual(Array(9).fill(true));
});

test('the same seed gives the same people', async () => {
  const [first, second] = [await seeded(), await seeded()];
  expect(await first.call('profiles.query', {})).toEqual(await second.call('profiles.query', {}));
});

test('only a pause of more than 15 minutes starts a new visit', () => {
  const minutes = [30.1, 0, 15].map((minute) => minute * 60_000);
  expect(activityOf(minutes)).toEqual({ firstSeen: 0, lastSeen: minutes[0], visits: 2 });
});

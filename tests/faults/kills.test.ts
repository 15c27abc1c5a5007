import { expect, test, vi } from 'vitest';
import { noteCount, rehearse, SWEEP, seeded } from './support/sweep.ts';
import { WRITES } from './support/writes.ts';

vi.mock('#core/workers/worker-thread.ts', () => import('./support/same-thread.ts'));

/** Just before and just after each commit and rename. Between two that follow each other, once is enough. */
function isTurningPoint({ kind }, index, steps) {
  if (kind === 'commit' || kind === 'rename') return !/committed|renamed/.test(steps[index - 1]?.kind);
  return kind === 'committed' || kind === 'renamed';
}

test.each(Object.keys(WRITES))('killed during %s, the workspace is whole', SWEEP, async (name) => {
  const { attempt, expectWhole } = await rehearse(name);
  const counted = await attempt();
  await expectWhole(counted, name);
  const turningPoints = counted.steps.filter(isTurningPoint);
  const others = counted.steps.filter((step) => !turningPoints.includes(step));

  const ends = [];
  for (const point of [...turningPoints, ...seeded(others, name, 2)]) {
    const outcome = await attempt({ ...point, effect: 'kill' });
    ends.push(await expectWhole(outcome, outcome.label));
  }
  noteCount('kill', name, `${ends.length} of ${counted.steps.length}`);
  // The kills fell on both sides of the moment from which the write counts.
  if (!/creation|migration/.test(name))
    expect(ends).toEqual(expect.arrayContaining([0, counted.acknowledged]));
});

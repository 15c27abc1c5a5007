import { appendFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { crc32 } from 'node:zlib';
import fc from 'fast-check';
import { expect } from 'vitest';
import { watched } from './launch.ts';
import { emptyStage } from './stage.ts';
import { stateOf } from './state.ts';
import { WRITES } from './writes.ts';

const { SITEDECK_FAULT_POINTS = 0, SITEDECK_FAULT_SEED = 1, SITEDECK_FAULT_COUNTS } = process.env;

/** A wide sweep takes every kind of write, where the usual run makes do with a few. */
export const orAll = (...few) => (SITEDECK_FAULT_POINTS > 0 ? Object.keys(WRITES) : few);

export const SWEEP = { timeout: 120_000 + SITEDECK_FAULT_POINTS * 20_000 };

/** `count` of the steps, or more in a wide sweep. The same for the same seed. */
export function seeded(steps, name, count) {
  const length = Math.min(Math.max(count, SITEDECK_FAULT_POINTS), steps.length);
  const some = fc.subarray(steps, { minLength: length, maxLength: length });
  return fc.sample(some, { seed: crc32(`${name} ${SITEDECK_FAULT_SEED}`), numRuns: 1, unbiased: true })[0];
}

export function noteCount(fault, write, count) {
  if (SITEDECK_FAULT_COUNTS) appendFileSync(SITEDECK_FAULT_COUNTS, `${fault}\t${write}\t${count}\n`);
}

/** Sets the stage for a kind of write, and learns the states that it goes through when nothing goes wrong. */
export async function rehearse(name, stage = emptyStage()) {
  const write = await WRITES[name](stage);
  const { parts, perform, observe = () => stateOf(stage) } = write;
  stage.save();

  async function reopen(label) {
    for (const command of [['check'], ['content', 'list']]) {
      const { status, stdout, stderr } = await stage.launch(...command).ended;
      expect(status, `${label}: ${stdout}${stderr}`).toBe(0);
    }
    return observe();
  }
  async function finishFrom(done, label) {
    const { acknowledged, error } = await perform(stage.launch, parts.slice(done));
    expect({ acknowledged, error }, label).toEqual({ acknowledged: parts.length - done });
  }

  const states = [await reopen(name)];
  for (const part of parts) {
    await perform(stage.launch, [part]);
    states.push(await reopen(name));
  }
  stage.reset();

  /** All that was acknowledged is there, and of the next part all or nothing. Then the rest can be done. */
  async function expectWhole({ acknowledged }, label, { mayBeAhead = true } = {}) {
    write.beforeReopening?.(states.at(-1), label);
    const state = await reopen(label);
    const isAhead = mayBeAhead && !isDeepStrictEqual(state, states[acknowledged]);
    const done = Math.min(acknowledged + Number(isAhead), parts.length);
    expect(state, label).toEqual(states[done]);
    if (done < parts.length) {
      await finishFrom(done, label);
      expect(await observe(), `${label}, done again`).toEqual(states.at(-1));
    }
    await write.afterwards?.(label);
    return done;
  }

  /** Runs the write from the start in a process of its own. */
  async function attempt(fault) {
    stage.reset();
    const { launch, steps, hasStruck } = watched(stage.workspace, fault);
    const outcome = await perform(launch, parts);
    const label = fault ? `${name}, ${fault.effect} at ${fault.kind} ${fault.nth} (${fault.subject})` : name;
    expect(hasStruck(), label).toBe(fault !== undefined);
    return { ...outcome, label, steps: steps() };
  }

  return { stage, states, attempt, expectWhole, perform: (launch) => perform(launch, parts) };
}

/** An error for people: it names the cause and the place, and nothing of the program's insides shows. */
export function expectPlain({ error, stderr }, cause, place, label) {
  expect(error?.message, label).toMatch(cause);
  expect(error.message, label).toContain(place);
  expect(error.message + stderr, label).not.toMatch(/SQLITE_|ENOSPC|EFBIG|EACCES|\n\s+at |\.sitedeck-/);
}

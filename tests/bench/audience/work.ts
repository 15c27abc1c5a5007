import { setTimeout as sleep } from 'node:timers/promises';
import { rounded } from '../frame/row.ts';
import { timed } from '../frame/timing.ts';

/** One kind of question, and how Sitedeck and DuckDB are asked it. No two questions are alike. */
export interface Work<Question> {
  /** For checking the answers, and for loading what the timed questions need. */
  rehearsed: Question[];
  timed: Question[];
  ours(core, question: Question): Promise<unknown>;
  duckDb(select, question: Question): Promise<unknown>;
}

export function questions<Question>(make: (number: number) => Question, rehearsed = 6, timed = 21) {
  const all = Array.from({ length: rehearsed + timed }, (_, number) => make(number));
  return { rehearsed: all.slice(0, rehearsed), timed: all.slice(rehearsed) };
}

/** Asks until the answers come from memory, and tells what that took. */
export async function warmUp<Question>(core, { rehearsed, ours }: Work<Question>): Promise<string> {
  const first = await timed(() => ours(core, rehearsed[0]));
  const rest = await timed(async () => {
    await untilWarm(core);
    for (const question of rehearsed) {
      await ours(core, question);
      await untilWarm(core);
    }
  });
  return `cold, the first answer took ${rounded(first.ms)} ms, and all was loaded after ${rounded((first.ms + rest.ms) / 1000)} s`;
}

async function untilWarm(core): Promise<void> {
  while ((await core.call('profiles.memory', {})).isWarming) await sleep(50);
}

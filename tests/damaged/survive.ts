import { appendFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { Worker } from 'node:worker_threads';
import { crc32 } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { explainSystemError } from '#core/failures.ts';
import { Random } from '#core/sample/random.ts';
import { CodedError } from '#shared/errors.ts';
import { bytesOf, damageFile, damageText, damageValue } from './damage.ts';

/** `SITEDECK_DAMAGE=50` runs fifty times as many cases, and `SITEDECK_DAMAGE_LOG` names a file for the counts. */
const WIDTH = Number(process.env.SITEDECK_DAMAGE) || 1;
const HANG_MS = 120_000;

/** What gives away a fault of the program that was passed on under another code. */
const UNCLEAR =
  /Cannot read prop|Cannot destructure|is not (a function|iterable)|call stack|\[object |Invalid (time|array|string) (value|length)/;

export const AS_TEXT = { damage: damageText, intact: (text) => text };
export const AS_VALUE = { damage: damageValue, intact: (value) => value };
export const AS_FILE = { damage: damageFile, intact: bytesOf };

/**
 * A test that a parser takes its seeds, and answers damaged ones with a result or a clear refusal.
 * `open` prepares, and gives `{seeds, read}`. `read` refuses with null or with a `CodedError`.
 */
export function survives(name, { damage, intact }, cases, open) {
  test(`${name}: damaged input gives a result or a clear refusal`, { timeout: 0 }, async () => {
    const { seeds, read } = await open();
    for (const seed of seeds) expect(await read(intact(seed)), inspect(seed)).not.toBeNull();

    const beat = watchForHang(name);
    const counts = { read: 0, refused: 0 };
    const faults = new Map();
    for (let index = 0; index < cases * WIDTH; index++) {
      const input = damage(new Random(crc32(`${name} ${index}`)), seeds[index % seeds.length]);
      beat(index);
      try {
        counts[(await read(input)) === null ? 'refused' : 'read']++;
      } catch (error) {
        if (isClear(error)) counts.refused++;
        else faults.set(String(error).slice(0, 60), `case ${index}: ${describe(input, error)}`);
      }
    }
    const { SITEDECK_DAMAGE_LOG: log } = process.env;
    if (log) appendFileSync(log, `${JSON.stringify({ name, ...counts, faults: faults.size })}\n`);
    expect([...faults.values()].join('\n\n')).toBe('');
  });
}

function isClear(error) {
  if (!(error instanceof CodedError)) return explainSystemError(error)?.code === 'invalid-input';
  return (
    !['internal', 'storage'].includes(error.code) && error.message !== '' && !UNCLEAR.test(error.message)
  );
}

function describe(input, error) {
  const shown = inspect(input, { depth: 6, maxStringLength: 300, maxArrayLength: 8, breakLength: Infinity });
  return `${shown.slice(0, 600)}\n${String(error?.stack ?? error).slice(0, 1200)}`;
}

/** A loop without end blocks the test's own timer, so another thread names the case and ends the process. */
function watchForHang(name) {
  const current = new Int32Array(new SharedArrayBuffer(4));
  const watcher = new Worker(
    `const { current, name } = require('node:worker_threads').workerData;
     let seen = -1;
     setInterval(() => {
       if (seen !== (seen = Atomics.load(current, 0))) return;
       require('node:fs').writeSync(2, name + ' hangs on case ' + seen + '\\n');
       process.kill(process.pid, 'SIGKILL');
     }, ${HANG_MS});`,
    { eval: true, workerData: { current, name }, execArgv: [] },
  );
  onTestFinished(() => watcher.terminate());
  return (index) => Atomics.store(current, 0, index);
}

/** For what reads on after a parser: each step may refuse, so long as it does so clearly. */
export async function orRefusal(step) {
  try {
    return await step;
  } catch (error) {
    if (!isClear(error)) throw error;
    return null;
  }
}

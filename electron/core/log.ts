import { appendFileSync, renameSync, statSync } from 'node:fs';
import { inspect } from 'node:util';
import type { Clock } from './clock.ts';

const MAX_LOG_BYTES = 1_000_000;

export type Log = (problem: unknown) => void;

/** Appends to a file, and keeps one earlier file when it grows large. */
export function fileLog(file: string, clock: Clock): Log {
  return (problem) => {
    const entry = `${clock().toISOString()} ${typeof problem === 'string' ? problem : inspect(problem)}\n`;
    try {
      if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) > MAX_LOG_BYTES)
        renameSync(file, `${file}.old`);
      appendFileSync(file, entry);
    } catch {
      process.stderr.write(entry);
    }
  };
}

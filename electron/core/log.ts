import { appendFileSync, existsSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { unescape as unescapeUrl } from 'node:querystring';
import { inspect } from 'node:util';
import { messageOf } from '#shared/errors.ts';
import type { Clock } from './clock.ts';
import { explainSystemError } from './failures.ts';
import type { Traces } from './traces.ts';

const MAX_LOG_BYTES = 1_000_000;

export type Log = (problem: unknown) => void;

/** Appends to a file, and keeps one earlier file when it grows large. */
export function fileLog(file: string, clock: Clock): Log {
  let lastUnlogged = '';
  return (problem) => {
    const entry = `${clock().toISOString()} ${typeof problem === 'string' ? problem : inspect(problem)}\n`;
    try {
      if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) > MAX_LOG_BYTES)
        renameSync(file, `${file}.old`);
      appendFileSync(file, entry);
    } catch {
      // On a full disk the same thing can go wrong every second, and the disk's error needs no trace.
      const reason = explainSystemError(problem)?.reason;
      const text = `Not in ${file}, which cannot be written: ${reason ?? messageOf(problem)}\n`;
      if (text !== lastUnlogged) process.stderr.write(text);
      lastUnlogged = text;
    }
  };
}

/** An entry that mentions one of the people may quote anything else about them, and so goes whole. */
export function forgetInLog(file: string, traces: Traces): void {
  for (const path of [file, `${file}.old`].filter((each) => existsSync(each))) {
    const entries = readFileSync(path, 'utf8').split(/^(?=\d{4}-\d\d-\d\dT)/m);
    // Quoted text has its line breaks escaped, and an address its signs.
    const kept = entries.filter((entry) => !traces.areIn(unescapeUrl(entry).replace(/\\[nrt]/g, ' ')));
    if (kept.length < entries.length) writeFileSync(path, kept.join(''));
  }
}

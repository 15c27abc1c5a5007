import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { type Clock, fixedClock, parseInstant, systemClock } from '#core/clock.ts';
import { CodedError } from '#shared/errors.ts';
import { lastWorkspaceFolder } from '../user-folders.ts';

export interface LaunchOptions {
  workspace: string;
  clock: Clock;
  smoke: boolean;
  /** Files to open, as absolute paths. */
  files: string[];
}

/** `namesAppFolder` is true when a plain Electron binary runs the app, as in `electron . FILE`. */
export function readLaunchOptions(argv: string[], namesAppFolder: boolean): LaunchOptions {
  // Not strict, because Chromium's own switches arrive here too.
  const { values, positionals } = parseArgs({
    args: argv.slice(1),
    options: { workspace: { type: 'string' }, now: { type: 'string' }, smoke: { type: 'boolean' } },
    strict: false,
  });
  const { workspace = lastWorkspaceFolder(), now, smoke } = values;
  if (typeof workspace !== 'string' || !workspace) {
    throw new CodedError('invalid-input', '--workspace needs a folder.');
  }
  return {
    workspace: resolve(workspace),
    clock: now === undefined ? systemClock : clockAt(String(now)),
    smoke: smoke === true,
    // A Linux file manager may pass a URL.
    files: positionals
      .slice(namesAppFolder ? 1 : 0)
      .map((file) => (file.startsWith('file://') ? fileURLToPath(file) : resolve(file))),
  };
}

function clockAt(text: string): Clock {
  const instant = parseInstant(text);
  if (!instant) throw new CodedError('invalid-input', `--now needs an ISO date or time, not "${text}".`);
  return fixedClock(instant);
}

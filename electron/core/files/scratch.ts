import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Dispose } from '#shared/emitter.ts';
import { explainSystemError } from '../failures.ts';
import { tryLockFile } from './lock.ts';

/** A name for a file or folder that is of use only while its maker lives. */
export interface ScratchPlace {
  path: string;
  remove(): void;
}

const notesIn = (cache: string): string => join(cache, 'scratch');
const nameOf = (id: string): string => `.sitedeck-${id}`;

/**
 * The place is noted in the workspace's cache under a lock, which the system frees when the thread
 * or process dies. That is how `sweepScratch` finds it, wherever it is, and knows that it is abandoned.
 */
export function claimScratch(cache: string, folder = cache): ScratchPlace {
  const id = randomUUID();
  const note = join(notesIn(cache), id);
  const path = join(folder, nameOf(id));
  let unlock: Dispose | null = null;
  try {
    mkdirSync(notesIn(cache), { recursive: true });
    unlock = tryLockFile(`${note}.lock`);
    // A sweep has taken the new lock first.
    if (!unlock) return claimScratch(cache, folder);
    writeFileSync(note, path);
  } catch (error) {
    // Data has to get out of a workspace that is read-only or full.
    if (!explainSystemError(error)) throw error;
  }
  return { path, remove: () => clear(path, note, unlock) };
}

export function sweepScratch(cache: string): void {
  const names = existsSync(notesIn(cache)) ? readdirSync(notesIn(cache)) : [];
  for (const id of new Set(names.map((name) => basename(name, '.lock')))) {
    const note = join(notesIn(cache), id);
    const unlock = tryLockFile(`${note}.lock`);
    if (!unlock) continue;
    const path = existsSync(note) ? readFileSync(note, 'utf8') : '';
    // A note that was cut short names some folder above the place.
    clear(basename(path) === nameOf(id) ? path : null, note, unlock);
  }
}

function clear(path: string | null, note: string, unlock: Dispose | null): void {
  try {
    for (const each of [path, note]) if (each && existsSync(each)) rmSync(each, { recursive: true });
  } finally {
    unlock?.();
  }
}

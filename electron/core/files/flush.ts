import { closeSync, fsyncSync, openSync } from 'node:fs';

/** Makes what has been written to a file survive a power cut. */
export function flushFile(path: string): void {
  flush(openSync(path, 'r+'));
}

/** The same for the renames in a folder. Windows has no such call. */
export function flushFolder(path: string): void {
  if (process.platform !== 'win32') flush(openSync(path, 'r'));
}

function flush(descriptor: number): void {
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { InputFile } from '#core/files/input-file.ts';
import { claimScratch, type ScratchPlace } from '#core/files/scratch.ts';
import { IMPORT_LIMITS } from '#shared/audience/import.ts';
import type { Progress } from '#shared/jobs.ts';
import { tooLarge } from '../notes.ts';

/** Real exports shrink by 5 to 50 times. A file that is made to fill the disk shrinks by 1,000. */
const MAX_RATIO = 200;
const ALWAYS_ALLOWED_BYTES = 64 * 1024 ** 2;

/** A folder for what is unpacked, with a limit that follows the size of the files that were given. */
export class Scratch {
  readonly limit: number;
  readonly progress: (progress: Progress) => void;
  readonly #folder: ScratchPlace;
  #count = 0;
  #spent = 0;

  constructor(cache: string, files: InputFile[], progress: (progress: Progress) => void) {
    const packedBytes = files.reduce((sum, { size }) => sum + size, 0);
    this.limit = Math.min(
      IMPORT_LIMITS.unpackedBytes,
      Math.max(ALWAYS_ALLOWED_BYTES, packedBytes * MAX_RATIO),
    );
    this.progress = progress;
    this.#folder = claimScratch(cache);
  }

  /** Names in an archive are never used as paths. */
  newPath(): string {
    mkdirSync(this.#folder.path, { recursive: true, mode: 0o700 });
    return join(this.#folder.path, String(++this.#count));
  }

  spend(name: string, bytes: number): void {
    this.#spent += bytes;
    if (this.#spent <= this.limit) return;
    const megabytes = Math.round(this.limit / 1024 ** 2).toLocaleString('en');
    throw tooLarge(name, `it holds more than ${megabytes} MB when unpacked.`);
  }

  remove(): void {
    this.#folder.remove();
  }
}

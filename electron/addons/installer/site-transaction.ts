import { createHash } from 'node:crypto';
import {
  closeSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { explainSystemError } from '#core/failures.ts';
import { CodedError } from '#shared/errors.ts';
import { foldersAbove } from '../packages/entry-path.ts';

export interface StagedFile {
  location: string;
  sha256: string;
}

/**
 * Changes a site's files so that every step can be undone. New files are first written to a staging
 * folder and old ones are moved there. It lies inside the site, so that each step is one rename.
 */
export class SiteTransaction {
  readonly #root: string;
  readonly #staging: string;
  readonly #createdRoot: boolean;
  readonly #undoSteps: (() => void)[] = [];
  #lastName = 0;

  constructor(root: string) {
    this.#root = root;
    this.#createdRoot = this.#attempt('', () => mkdirSync(root, { recursive: true })) !== undefined;
    this.#staging = this.#attempt('', () => mkdtempSync(join(root, '.sitedeck-')));
  }

  async stage(chunks: AsyncIterable<Buffer> | Iterable<Buffer>): Promise<StagedFile> {
    const location = this.#freeName();
    const hash = createHash('sha256');
    const descriptor = this.#attempt('', () => openSync(location, 'wx'));
    try {
      for await (const chunk of chunks) {
        hash.update(chunk);
        this.#attempt('', () => writeFileSync(descriptor, chunk));
      }
    } finally {
      closeSync(descriptor);
    }
    return { location, sha256: hash.digest('hex') };
  }

  /** Puts a staged file in its place, and answers with the folders that had to be made for it. */
  place({ location }: StagedFile, path: string): string[] {
    const created = foldersAbove(path).filter((folder) => !existsSync(join(this.#root, folder)));
    for (const folder of created) this.#step(folder, mkdirSync, rmdirSync);
    if (existsSync(join(this.#root, path))) this.remove(path);
    this.#step(path, (target) => renameSync(location, target), rmSync);
    return created;
  }

  remove(path: string): void {
    const backup = this.#freeName();
    this.#step(
      path,
      (target) => renameSync(target, backup),
      (target) => renameSync(backup, target),
    );
  }

  /** Answers whether the folder is gone. */
  removeFolderIfEmpty(path: string): boolean {
    const folder = join(this.#root, path);
    if (!existsSync(folder) || !statSync(folder).isDirectory()) return true;
    if (readdirSync(folder).length > 0) return false;
    this.#step(path, rmdirSync, mkdirSync);
    return true;
  }

  finish(): void {
    rmSync(this.#staging, { recursive: true, force: true });
  }

  rollBack(): void {
    const failures: unknown[] = [];
    for (const undo of this.#undoSteps.splice(0).reverse()) {
      try {
        undo();
      } catch (error) {
        failures.push(error);
      }
    }
    // The staging folder then holds the only copy of whatever could not be put back.
    if (failures.length > 0)
      throw new AggregateError(failures, `Files of the site are left in ${this.#staging}.`);
    this.finish();
    if (this.#createdRoot) rmdirSync(this.#root);
  }

  #step(path: string, act: (target: string) => void, undo: (target: string) => void): void {
    const target = join(this.#root, path);
    this.#attempt(path, () => act(target));
    this.#undoSteps.push(() => undo(target));
  }

  /** Names the site's file in an error, where the system would name one in the staging folder. */
  #attempt<Result>(path: string, act: () => Result): Result {
    try {
      return act();
    } catch (error) {
      const cause = explainSystemError(error);
      throw cause
        ? new CodedError(cause.code, `Cannot change ${join(this.#root, path)}: ${cause.reason}.`)
        : error;
    }
  }

  #freeName(): string {
    return join(this.#staging, String(++this.#lastName));
  }
}

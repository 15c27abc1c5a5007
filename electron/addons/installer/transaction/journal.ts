import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { flushFolder } from '#core/files/flush.ts';
import { readJson } from '../../site/read-json.ts';
import { absolutePath, isOutsideData, OUTSIDE_DATA, sitePathSchema } from '../../site/site-path.ts';
import { sha256At } from '../hash.ts';
import { cannotChange, changing, removeIfEmpty, writeDurably, writtenMeanwhile } from './disk.ts';

export const WORK_FOLDER = '.sitedeck-change';
const JOURNAL_FILE = 'journal.json';

const journalSchema = z.object({
  format: z.literal(1),
  token: z.uuid(),
  /** From web.config, which may itself be out of place when the journal is read. */
  basePath: z.string().nullable(),
  /** Each side is a file's hash, or null for no file. */
  swaps: z.array(
    z.object({ path: sitePathSchema, before: z.string().nullable(), after: z.string().nullable() }),
  ),
  /** Outermost first. */
  newFolders: z.array(sitePathSchema),
  /** Innermost first. */
  emptiedFolders: z.array(sitePathSchema),
});

export type Journal = z.output<typeof journalSchema>;

/**
 * A change of a site's files that is written down before it is made. How far it got shows on the
 * disk alone, so `undo` and `finish` work from any point, and can themselves be cut off and repeated.
 */
export class JournaledChange {
  readonly journal: Journal;
  readonly #root: string;

  constructor(root: string, journal: Journal) {
    this.#root = root;
    this.journal = journal;
  }

  static leftIn(root: string): JournaledChange | null {
    const journal = readJson(join(root, WORK_FOLDER, JOURNAL_FILE), journalSchema);
    return journal && new JournaledChange(root, journal);
  }

  async begin(): Promise<void> {
    const work = join(this.#root, WORK_FOLDER);
    try {
      mkdirSync(work);
      await writeDurably(join(work, 'draft'), [Buffer.from(JSON.stringify(this.journal))]);
      renameSync(join(work, 'draft'), join(work, JOURNAL_FILE));
      for (const folder of [work, this.#root]) flushFolder(folder);
    } catch (error) {
      throw cannotChange(this.#root, error);
    }
    const staging = new Set(this.journal.swaps.map(({ path }) => this.#stagingFor(path)));
    for (const folder of [...this.journal.newFolders.map((path) => this.#absolute(path)), ...staging]) {
      if (!existsSync(folder)) changing(folder, () => mkdirSync(folder));
    }
  }

  /** For each swap: its file in the site, where the new one waits, and where the old one is set aside. */
  get places() {
    return this.journal.swaps.map((swap, index) => ({
      ...swap,
      target: this.#absolute(swap.path),
      staged: join(this.#stagingFor(swap.path), `${index}.new`),
      aside: join(this.#stagingFor(swap.path), `${index}.old`),
    }));
  }

  /** The old file is moved and not overwritten, which Windows allows even for a loaded assembly. */
  swap(throwIfCancelled: () => void): void {
    for (const { before, after, target, staged, aside } of this.places) {
      throwIfCancelled();
      if (before) changing(target, () => renameSync(target, aside));
      else if (sha256At(target)) throw writtenMeanwhile(target);
      if (after) changing(target, () => renameSync(staged, target));
    }
    this.#flush();
  }

  undo(): void {
    for (const { before, after, target, aside } of this.places.reverse()) {
      changing(target, () => {
        if (before && !existsSync(aside)) return;
        const there = sha256At(target);
        // Someone has written the file since the crash. Theirs is the newest, so it stays.
        if (there !== null && there !== after) return;
        if (before) renameSync(aside, target);
        else if (there) rmSync(target);
      });
    }
    this.#flush();
    this.#clearUp(this.journal.newFolders.toReversed());
  }

  finish(): void {
    this.#clearUp(this.journal.emptiedFolders);
  }

  #clearUp(folders: string[]): void {
    if (this.journal.basePath !== null)
      rmSync(this.#stagingFor(OUTSIDE_DATA), { recursive: true, force: true });
    for (const folder of folders) removeIfEmpty(this.#absolute(folder));
    rmSync(join(this.#root, WORK_FOLDER, JOURNAL_FILE));
  }

  #flush(): void {
    const changed = [...this.journal.swaps.map(({ path }) => path), ...this.journal.newFolders];
    for (const folder of new Set(changed.map((path) => dirname(this.#absolute(path))))) {
      if (existsSync(folder)) changing(folder, () => flushFolder(folder));
    }
  }

  /** On the same disk as the file, so that a swap is a rename. Sites can share a data folder. */
  #stagingFor(path: string): string {
    return this.#absolute(
      isOutsideData(path) ? `${OUTSIDE_DATA}/.sitedeck-${this.journal.token}` : WORK_FOLDER,
    );
  }

  #absolute(path: string): string {
    return absolutePath(this.#root, path, () => this.journal.basePath);
  }
}

import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { WorkspacePaths } from '#core/workspace.ts';
import { type Folder, storedFolder } from '../../folders.ts';
import { sha256OfBytes } from '../hash.ts';
import { chunksOf, removeIfEmpty, writeDurably } from './disk.ts';

const UNDO_FOLDERS = 'addon-undo';
const PENDING = 'pending';

/** What a workspace keeps on disk for one site: the files that its last change replaced or removed. */
export class UndoFolder {
  readonly #site: Folder;
  readonly #path: string;

  constructor(paths: WorkspacePaths, site: Folder) {
    this.#site = site;
    this.#path = join(paths.root, UNDO_FOLDERS, sha256OfBytes(site.stored).slice(0, 16));
  }

  /** The sites in which this workspace has begun a change and not ended it. */
  static pendingSites(paths: WorkspacePaths): Folder[] {
    const parent = join(paths.root, UNDO_FOLDERS);
    return (existsSync(parent) ? readdirSync(parent) : [])
      .map((name) => join(parent, name, PENDING))
      .flatMap((file) => (existsSync(file) && readFileSync(file, 'utf8')) || [])
      .map((stored) => storedFolder(paths, stored));
  }

  get isPending(): boolean {
    return existsSync(join(this.#path, PENDING));
  }

  /** The database learns nothing of a change that dies, so this is how the next start finds the site. */
  async markPending(): Promise<void> {
    mkdirSync(this.#path, { recursive: true });
    await writeDurably(join(this.#path, PENDING), [Buffer.from(this.#site.stored)]);
  }

  copyOf(token: string, sha256: string): string {
    return join(this.#path, token, sha256);
  }

  async keep(token: string, sha256: string, file: string): Promise<void> {
    const copy = this.copyOf(token, sha256);
    if (existsSync(copy)) return;
    mkdirSync(dirname(copy), { recursive: true });
    await writeDurably(copy, chunksOf(file));
  }

  /** Drops all but the copies of one change. */
  keepOnly(token: string | null): void {
    if (!existsSync(this.#path)) return;
    const others = readdirSync(this.#path).filter((name) => name !== token && name !== PENDING);
    for (const name of [...others, PENDING]) rmSync(join(this.#path, name), { recursive: true, force: true });
    for (const folder of [this.#path, dirname(this.#path)]) removeIfEmpty(folder);
  }
}

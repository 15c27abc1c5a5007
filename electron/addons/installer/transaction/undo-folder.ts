import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { WorkspacePaths } from '#core/workspace.ts';
import { type Folder, storedFolder } from '../../folders.ts';
import { sha256OfBytes } from '../hash.ts';
import {
  type Chunks,
  cannotChange,
  changing,
  chunksOf,
  removeIfEmpty,
  writeDurably,
  writtenMeanwhile,
} from './disk.ts';

const UNDO_FOLDERS = 'addon-undo';
const PENDING = 'pending';

const folderFor = (storedSite: string): string => `${UNDO_FOLDERS}/${sha256OfBytes(storedSite).slice(0, 16)}`;

/** What a workspace keeps on disk for one site: the files that its last change replaced or removed. */
export class UndoFolder {
  readonly #site: Folder;
  readonly #path: string;

  constructor(paths: WorkspacePaths, site: Folder) {
    this.#site = site;
    this.#path = join(paths.root, folderFor(site.stored));
  }

  /** Where a change's copies lie, from the workspace's folder. */
  static placeOf(storedSite: string, token: string): string {
    return `${folderFor(storedSite)}/${token}`;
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
    const mark = join(this.#path, PENDING);
    if (this.isPending && readFileSync(mark, 'utf8') === this.#site.stored) return;
    changing(mark, () => rmSync(mark, { force: true }));
    await this.#write(mark, [Buffer.from(this.#site.stored)]);
  }

  clearPending(): void {
    rmSync(join(this.#path, PENDING), { force: true });
    for (const folder of [this.#path, dirname(this.#path)]) removeIfEmpty(folder);
  }

  copyOf(token: string, sha256: string): string {
    return join(this.#path, token, sha256);
  }

  async keep(token: string, sha256: string, file: string): Promise<void> {
    const copy = this.copyOf(token, sha256);
    if (!existsSync(copy) && (await this.#write(copy, chunksOf(file))) !== sha256)
      throw writtenMeanwhile(file);
  }

  /** Drops all but the copies of one change. */
  keepOnly(token: string | null): void {
    if (!existsSync(this.#path)) return;
    const others = readdirSync(this.#path).filter((name) => name !== token && name !== PENDING);
    for (const name of others) rmSync(join(this.#path, name), { recursive: true, force: true });
  }

  async #write(path: string, chunks: Chunks): Promise<string> {
    try {
      mkdirSync(dirname(path), { recursive: true });
      return await writeDurably(path, chunks);
    } catch (error) {
      throw cannotChange(this.#path, error);
    }
  }
}

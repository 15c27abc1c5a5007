import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { NamedFolders } from '#core/belongings.ts';
import { stampOf } from '#core/files/stamp.ts';
import { isFitFolder, isFitPath, outermost, touchesSite } from './layout.ts';
import type { Manifest } from './manifest.ts';

/** The folders that go into a backup, as they were at one moment. */
export interface Inventory extends Pick<Manifest, 'folders' | 'emptyFolders' | 'leftOut'> {
  /** The stamp of each file, by its path in the workspace. */
  stamps: Map<string, string>;
}

/** Locks, and files that are still being written. */
const TRANSIENT = /^\.sitedeck-/;

export function takeInventory(root: string, { own, chosen, attached }: NamedFolders): Inventory {
  const named = [...own, ...chosen];
  const isTaken = (folder: string): boolean => isFitFolder(folder) && !touchesSite(folder, attached);
  const isThere = (folder: string): boolean =>
    Boolean(statSync(join(root, folder), { throwIfNoEntry: false })?.isDirectory());
  const inventory: Inventory = {
    folders: outermost(named.filter(isTaken).filter(isThere)),
    emptyFolders: [],
    stamps: new Map(),
    leftOut: [
      ...(attached === null ? [] : [{ kind: 'attachedSite', path: resolve(root, attached) } as const]),
      ...named
        .filter((folder) => !isTaken(folder))
        .map((folder) => ({ kind: 'folder', path: resolve(root, folder) }) as const),
    ],
  };

  function walk(folder: string): void {
    const entries = readdirSync(join(root, folder), { withFileTypes: true }).filter(
      ({ name }) => !TRANSIENT.test(name),
    );
    if (entries.length === 0) inventory.emptyFolders.push(folder);
    for (const entry of entries) {
      const path = `${folder}/${entry.name}`;
      // A link to a file counts as that file. One to a folder could lead anywhere, or in a circle.
      const stamp = stampOf(join(root, path));
      if (isFitPath(path) && entry.isDirectory()) walk(path);
      else if (isFitPath(path) && stamp) inventory.stamps.set(path, stamp);
      else inventory.leftOut.push({ kind: 'unfit', path });
    }
  }
  inventory.folders.forEach(walk);
  return inventory;
}

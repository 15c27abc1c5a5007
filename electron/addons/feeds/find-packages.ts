import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describeFault, requireFolder } from '../folders.ts';

const MAX_DEPTH = 5;

export interface FoundFile {
  /** Relative to the feed, with forward slashes. */
  name: string;
  /** Changes whenever the file does. */
  stamp: string;
}

/** Finds the packages in a folder whatever its layout: flat, a folder each, by id and version, or mixed. */
export function findPackageFiles(
  root: string,
  throwIfCancelled: () => void,
): { files: FoundFile[]; faults: Map<string, string> } {
  requireFolder(root);
  const files: FoundFile[] = [];
  const faults = new Map<string, string>();
  const visited = new Set<string>();

  function search(prefix: string, depth: number): void {
    throwIfCancelled();
    const folder = realpathSync(join(root, prefix));
    if (visited.has(folder)) return;
    visited.add(folder);

    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const isPackage = /\.nupkg$/i.test(entry.name) && !/\.symbols\.nupkg$/i.test(entry.name);
      if (entry.name.startsWith('.') || (entry.isFile() && !isPackage)) continue;
      const name = prefix + entry.name;
      try {
        const stats = statSync(join(folder, entry.name));
        if (stats.isDirectory()) {
          if (depth < MAX_DEPTH) search(`${name}/`, depth + 1);
        } else if (isPackage) {
          files.push({ name, stamp: `${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}` });
        }
      } catch (error) {
        const fault = describeFault(name, error);
        if (isPackage || entry.isDirectory()) faults.set(name, fault);
      }
    }
  }

  search('', 0);
  return { files: files.sort((a, b) => (a.name < b.name ? -1 : 1)), faults };
}

import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { explainSystemError } from '#core/failures.ts';
import { claimScratch } from '#core/files/scratch.ts';
import type { WorkspacePaths } from '#core/workspace.ts';
import type { Folder } from '../folders.ts';
import type { Manifest } from '../packages/manifest.ts';

/** Raise it when packages are read differently, so that older indexes are made again. */
const FORMAT = 2;

type IndexEntry = { stamp: string } & ({ manifest: Manifest } | { fault: string });

/** What the last scan found in each file of a feed, by the file's name. */
export type FeedIndex = Map<string, IndexEntry>;

function indexFile(paths: WorkspacePaths, feed: Folder): string {
  const name = createHash('sha256').update(feed.stored).digest('hex').slice(0, 32);
  // Packed for the sake of gzip's checksum: damage that leaves the JSON valid must not be believed.
  return join(paths.cache, 'feeds', `${name}.v${FORMAT}.json.gz`);
}

export function readIndex(paths: WorkspacePaths, feed: Folder): FeedIndex {
  try {
    return new Map(JSON.parse(gunzipSync(readFileSync(indexFile(paths, feed))).toString()));
  } catch {
    // Missing or damaged: the next scan reads every file.
    return new Map();
  }
}

export function writeIndex(paths: WorkspacePaths, feed: Folder, index: FeedIndex): void {
  const file = indexFile(paths, feed);
  // Renamed into place, because another thread or process may be reading it.
  const draft = claimScratch(paths.cache);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(draft.path, gzipSync(JSON.stringify([...index]), { level: 1 }));
    renameSync(draft.path, file);
  } catch (error) {
    // A cache that cannot be written only makes the next scan slower.
    if (!explainSystemError(error)) throw error;
  } finally {
    draft.remove();
  }
}

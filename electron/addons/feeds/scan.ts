import { join } from 'node:path';
import type { Call } from '#core/feature.ts';
import { inspectFile } from '#core/files/input-file.ts';
import type { WorkspacePaths } from '#core/workspace.ts';
import type { Feed } from '#shared/addons/package.ts';
import { CodedError } from '#shared/errors.ts';
import { describeFault, type Folder } from '../folders.ts';
import { readManifest } from '../packages/archive.ts';
import type { Manifest } from '../packages/manifest.ts';
import { type FeedIndex, readIndex, writeIndex } from './feed-index.ts';
import { type FoundFile, findPackageFiles } from './find-packages.ts';

/** Reading a package is mostly waiting for the disk. */
const READ_AT_ONCE = 8;

export type Supervisor = Pick<Call, 'dryRun' | 'progress' | 'throwIfCancelled'>;

export interface PackageFile {
  manifest: Manifest;
  path: string;
  /** For messages. */
  name: string;
}

export interface ScannedFeed {
  feed: Feed;
  packages: PackageFile[];
}

/** Reads the files that have changed since the last scan. A bad one is reported, and hides no other. */
export async function scanFeed(
  paths: WorkspacePaths,
  folder: Folder,
  call: Supervisor,
): Promise<ScannedFeed> {
  const feed: Feed = { id: folder.stored, folder: folder.path, problem: null, read: 0, skipped: [] };
  let found: ReturnType<typeof findPackageFiles>;
  try {
    found = findPackageFiles(folder.path, call.throwIfCancelled);
  } catch (error) {
    return { feed: { ...feed, problem: describeFault(folder.path, error) }, packages: [] };
  }
  const { files, faults } = found;

  const earlier = readIndex(paths, folder);
  const index: FeedIndex = new Map();
  const changed = files.filter(({ name, stamp }) => {
    const entry = earlier.get(name);
    if (entry?.stamp === stamp) index.set(name, entry);
    return !index.has(name);
  });

  async function read({ name, stamp }: FoundFile): Promise<void> {
    try {
      index.set(name, { stamp, manifest: await readManifest(inspectFile(join(folder.path, name), name)) });
    } catch (error) {
      const fault = describeFault(name, error);
      // A locked or forbidden file may be readable next time, though it has not changed.
      if (error instanceof CodedError) index.set(name, { stamp, fault });
      else faults.set(name, fault);
    }
  }
  for (let done = 0; done < changed.length; done += READ_AT_ONCE) {
    const batch = changed.slice(done, done + READ_AT_ONCE);
    call.progress({ step: 'reading', subject: batch[0]?.name, done, total: changed.length });
    await Promise.all(batch.map(read));
  }
  if (!call.dryRun && (changed.length > 0 || index.size !== earlier.size)) writeIndex(paths, folder, index);

  const packages: PackageFile[] = [];
  for (const { name } of files) {
    const entry = index.get(name);
    if (entry && 'fault' in entry) faults.set(name, entry.fault);
    else if (entry) packages.push({ manifest: entry.manifest, path: join(folder.path, name), name });
  }
  const skipped = [...faults].map(([file, fault]) => ({ file, cause: fault.slice(`${file}: `.length) }));
  return { feed: { ...feed, read: packages.length, skipped }, packages };
}

export async function scanFeeds(
  paths: WorkspacePaths,
  folders: Folder[],
  call: Supervisor,
): Promise<ScannedFeed[]> {
  const scanned: ScannedFeed[] = [];
  for (const folder of new Map(folders.map((each) => [each.stored, each])).values()) {
    scanned.push(await scanFeed(paths, folder, call));
  }
  return scanned;
}

import { randomUUID } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Belongings } from '#core/belongings.ts';
import { flushFolder } from '#core/files/flush.ts';
import { claimScratch } from '#core/files/scratch.ts';
import type { WorkspacePaths } from '#core/workspace.ts';
import type { BackupSummary, Restored, UnpackedBackup } from '#shared/admin/backup.ts';
import { CodedError } from '#shared/errors.ts';
import { type Arrival, prepareForArrival } from './arrival.ts';
import { throughGate } from './gate.ts';
import { nameForKept } from './kept.ts';
import { ALWAYS_REPLACED, outermost } from './layout.ts';
import { MANIFEST_NAME, type Manifest, parseManifest, summaryOf } from './manifest.ts';
import { readBackup, type Unpacking } from './read-backup.ts';
import { swap, WAITING } from './swap.ts';
import { requireClosed, requireOwn } from './vacancy.ts';

type Source = Pick<Unpacking, 'file' | 'migrations' | 'supervisor'>;

/** How long an unpacked backup waits for its user to confirm. */
const ABANDONED_AFTER_MS = 60 * 60_000;
export const UNPACKED = 'unpacked-';

/** In the workspace, so that putting it in place takes only renames. */
const folderOf = ({ cache }: WorkspacePaths, id: string): string => join(cache, UNPACKED + id);

/** For a dry run, which writes nothing in the workspace. */
export async function verifyBackup(source: Source): Promise<BackupSummary> {
  const into = join(tmpdir(), `sitedeck-${randomUUID()}`);
  mkdirSync(into, { mode: 0o700 });
  try {
    return summaryOf(await readBackup({ ...source, into, onlyChecks: true }));
  } finally {
    rmSync(into, { recursive: true, force: true });
  }
}

/** The slow half of a restore, during which the workspace can stay in use. */
export async function unpackBackup(
  paths: WorkspacePaths,
  source: Source,
  arrival: Arrival,
): Promise<UnpackedBackup> {
  const id = randomUUID();
  const scratch = claimScratch(paths.cache);
  try {
    const into = join(scratch.path, WAITING);
    mkdirSync(into, { recursive: true });
    const manifest = await readBackup({ ...source, into, onlyChecks: false });
    prepareForArrival(into, source.file.name, manifest, arrival);
    for (const folder of new Set(manifest.files.map(({ path }) => dirname(join(into, path)))))
      flushFolder(folder);
    writeFileSync(join(scratch.path, MANIFEST_NAME), JSON.stringify(manifest));
    source.supervisor.throwIfCancelled();
    renameSync(scratch.path, folderOf(paths, id));
    return { id, ...summaryOf(manifest) };
  } finally {
    scratch.remove();
  }
}

/** The quick half. The caller must have closed the workspace. */
export function putInPlace(
  paths: WorkspacePaths,
  id: string,
  belongings: Belongings,
  now: Date,
): Promise<Restored> {
  return throughGate(paths, async () => {
    const unpacked = folderOf(paths, id);
    const { folders, madeAt } = requireUnpacked(paths, id);
    const places = outermost([...ALWAYS_REPLACED, ...folders]);
    await requireClosed(paths);
    requireOwn(paths, places, belongings);
    const keptAs = nameForKept(paths, 'restore', now);
    swap(paths, unpacked, { places, keptAs, madeAt });
    const keptIn = join(paths.backups, keptAs);
    return { keptIn: existsSync(keptIn) ? keptIn : null };
  });
}

/** It may have been cleared away, or half cleared, while it waited. */
export function requireUnpacked(paths: WorkspacePaths, id: string): Manifest {
  const folder = folderOf(paths, id);
  const file = join(folder, MANIFEST_NAME);
  const manifest = existsSync(file) ? parseManifest(readFileSync(file), file) : null;
  if (manifest?.files.every(({ path }) => existsSync(join(folder, WAITING, path)))) return manifest;
  throw new CodedError('not-found', 'The unpacked backup has been cleared away. Choose the file again.');
}

export function discardUnpacked(paths: WorkspacePaths, id: string): void {
  rmSync(folderOf(paths, id), { recursive: true, force: true });
}

/** Call it inside the gate, so that none is being put in place. */
export function discardAbandoned({ cache }: WorkspacePaths): void {
  for (const name of existsSync(cache) ? readdirSync(cache) : []) {
    const path = join(cache, name);
    if (name.startsWith(UNPACKED) && Date.now() - statSync(path).mtimeMs > ABANDONED_AFTER_MS)
      rmSync(path, { recursive: true, force: true });
  }
}

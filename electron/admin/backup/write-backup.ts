import { chmodSync, existsSync, mkdirSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Belongings } from '#core/belongings.ts';
import { flushFile } from '#core/files/flush.ts';
import { claimScratch } from '#core/files/scratch.ts';
import { stampOf } from '#core/files/stamp.ts';
import { type NewZipEntry, writeZip } from '#core/files/write-zip.ts';
import type { Supervisor } from '#core/inspection.ts';
import type { Workspace } from '#core/workspace.ts';
import type { BackupSummary } from '#shared/admin/backup.ts';
import { DATABASE_NAMES } from '#shared/channels/channel.ts';
import type { Dispose } from '#shared/emitter.ts';
import { CodedError } from '#shared/errors.ts';
import { describeWorkspace } from '../workspace-info.ts';
import { takeInventory } from './inventory.ts';
import { DATABASE_FILES } from './layout.ts';
import { MANIFEST_FORMAT, MANIFEST_NAME, type Manifest, requireListable, summaryOf } from './manifest.ts';
import { Packer } from './packer.ts';
import { copyFrozen, freeze, requireSound, sizeOf, thaw } from './snapshot.ts';

export interface BackupOrder {
  /** Its connections have to be the caller's alone. */
  workspace: Omit<Workspace, 'close'>;
  belongings: Belongings;
  now: Date;
  supervisor: Supervisor;
}

/** From this attempt on, installers wait until the folders are in the backup. */
const PATIENT_ATTEMPTS = 2;
const MAX_ATTEMPTS = 8;

/** A file that the snapshot needs has been replaced or removed since. */
class Overtaken extends Error {}

/** Writes the workspace as it was at one moment. Nobody waits for it: if it is overtaken, it starts again. */
export async function writeBackup(file: string, order: BackupOrder): Promise<BackupSummary> {
  chmodSync(file, 0o600);
  // Beside the backup, since the workspace's own disk may be full.
  const scratch = claimScratch(order.workspace.paths.cache, dirname(file));
  try {
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      rmSync(scratch.path, { recursive: true, force: true });
      mkdirSync(scratch.path, { mode: 0o700 });
      try {
        return summaryOf(await writeOnce(file, scratch.path, order, attempt >= PATIENT_ATTEMPTS));
      } catch (error) {
        if (!(error instanceof Overtaken)) throw error;
      }
    }
    throw new CodedError('busy', 'Files kept being removed while the backup was made. Try again.');
  } finally {
    scratch.remove();
  }
}

async function writeOnce(
  file: string,
  scratch: string,
  order: BackupOrder,
  keepsHold: boolean,
): Promise<Manifest> {
  const { workspace, belongings, supervisor } = order;
  const { site, paths } = workspace;
  const databases = DATABASE_NAMES.map((name) => ({ db: workspace[name], path: `${name}.db` }));
  const hadSite = existsSync(paths.ownSite);
  let unlock: Dispose | null = await belongings.holdStill(workspace, supervisor);
  function letGo(): void {
    unlock?.();
    unlock = null;
  }
  try {
    for (const { db } of databases) freeze(db);
    const { stamps, ...inventory } = takeInventory(paths.root, belongings.folders(workspace));
    if (!keepsHold) letGo();
    // There was no site to hold, and the first install has begun.
    if (!hadSite && existsSync(paths.ownSite)) throw new Overtaken();

    const media = belongings.media(site);
    const files = [...stamps.keys(), ...media.keys()];
    requireListable([...files, ...inventory.emptyFolders, ...DATABASE_FILES]);
    const sizes = files.map((path) => statSync(join(paths.root, path), { throwIfNoEntry: false })?.size ?? 0);
    const totalBytes = [...sizes, ...databases.map(({ db }) => sizeOf(db))].reduce((sum, size) => sum + size);
    const packer = new Packer(totalBytes, supervisor);
    const { name, appVersion } = describeWorkspace(workspace);
    const manifest: Manifest = {
      format: MANIFEST_FORMAT,
      workspace: name,
      madeAt: order.now.toISOString(),
      appVersion,
      ...inventory,
      files: packer.files,
    };

    // What is most likely to change comes first, and the slow compression last.
    async function* entries(): AsyncGenerator<NewZipEntry> {
      for (const [path, stamp] of stamps) {
        const source = join(paths.root, path);
        const added = yield* packer.add(path, source, 1);
        if (!keepsHold && stampOf(source) !== stamp) throw new Overtaken();
        if (!added) manifest.leftOut.push({ kind: 'missing', path });
      }
      letGo();
      for (const { db, path } of databases) await copyFrozen(db, join(scratch, path), supervisor);

      const missing: string[] = [];
      for (const [path, hash] of media) {
        const added = yield* packer.add(path, join(paths.root, path), 0);
        if (!added) missing.push(path);
        if (added?.sha256 !== hash) manifest.leftOut.push({ kind: added ? 'altered' : 'missing', path });
      }
      // What is lost for good is still named, and still not there.
      const stillNamed = belongings.media(site);
      if (missing.some((path) => !stillNamed.has(path) || existsSync(join(paths.root, path))))
        throw new Overtaken();

      for (const { path } of databases) {
        requireSound(join(scratch, path), supervisor);
        yield* packer.add(path, join(scratch, path), 1);
      }
      yield [MANIFEST_NAME, JSON.stringify(manifest)];
    }
    await writeZip(file, entries());
    flushFile(file);
    return manifest;
  } finally {
    letGo();
    for (const { db } of databases) thaw(db);
  }
}

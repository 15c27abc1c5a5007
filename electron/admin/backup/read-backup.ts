import { createHash } from 'node:crypto';
import { createWriteStream, mkdirSync, statfsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { connect } from '#core/database/database.ts';
import { firstFlaw } from '#core/database/integrity.ts';
import { checkFormat, formatVersionOf, type Migration } from '#core/database/migrate.ts';
import { lastingPlace } from '#core/failures.ts';
import { type InputFile, invalidFile } from '#core/files/input-file.ts';
import { withZip, type ZipEntry } from '#core/files/zip.ts';
import type { Supervisor } from '#core/inspection.ts';
import type { Migrations } from '#core/workspace.ts';
import { DATABASE_NAMES } from '#shared/channels/channel.ts';
import { CodedError, isCoded } from '#shared/errors.ts';
import { ruinShownBy } from '../check/databases.ts';
import { findContents } from './find-contents.ts';
import { DATABASE_FILES } from './layout.ts';
import { type ListedFile, MAX_FILES, type Manifest, tooNew } from './manifest.ts';

export interface Unpacking {
  file: InputFile;
  /** An empty folder. */
  into: string;
  /** Everything is read and compared, but only the databases are written, for SQLite to look at. */
  onlyChecks: boolean;
  migrations: Migrations;
  supervisor: Supervisor;
}

/** A zip that someone has made again also has folders, and may have a file of attributes for each file. */
const ZIP = {
  kind: 'a Sitedeck backup',
  maxEntries: MAX_FILES * 3,
  maxUnpackedBytes: Number.POSITIVE_INFINITY,
};

/** Unpacks a backup into a workspace folder, and refuses it unless every byte is as it was written. */
export async function readBackup({
  file,
  into,
  onlyChecks,
  migrations,
  supervisor,
}: Unpacking): Promise<Manifest> {
  const manifest = await withZip(file, ZIP, async (entries) => {
    const { manifest, contents } = await findContents(file, entries);
    const isWritten = ({ path }: ListedFile): boolean => !onlyChecks || DATABASE_FILES.includes(path);
    requireRoom(into, sumOf(manifest.files.filter(isWritten)), file);
    const total = sumOf(manifest.files);
    let done = 0;

    async function* verified(listed: ListedFile, entry: ZipEntry): AsyncGenerator<Buffer> {
      const hash = createHash('sha256');
      for await (const chunk of entry.stream()) {
        hash.update(chunk);
        done += chunk.length;
        supervisor.progress({ step: 'reading', subject: file.name, done, total });
        yield chunk;
      }
      if (hash.digest('hex') !== listed.sha256)
        throw invalidFile(file.name, `${listed.path} has been changed since the backup was made.`);
    }

    for (const [listed, entry] of contents) {
      if (isWritten(listed)) await write(join(into, listed.path), verified(listed, entry));
      else for await (const _ of verified(listed, entry));
    }
    return manifest;
  });
  for (const folder of manifest.emptyFolders) mkdirSync(join(into, folder), { recursive: true });
  for (const name of DATABASE_NAMES) {
    supervisor.progress({ step: 'checking', subject: `${name}.db` });
    requireUsable(into, `${name}.db`, migrations[name], file);
  }
  return manifest;
}

function sumOf(files: ListedFile[]): number {
  return files.reduce((sum, { bytes }) => sum + bytes, 0);
}

function requireRoom(folder: string, bytes: number, file: InputFile): void {
  const { bavail, bsize } = statfsSync(folder);
  if (bytes <= bavail * bsize) return;
  const inMb = (size: number): string => `${Math.ceil(size / 2 ** 20).toLocaleString('en')} MB`;
  throw new CodedError(
    'storage',
    `${file.name} needs ${inMb(bytes)} in ${lastingPlace(folder)}, and the disk is too full: it has ${inMb(bavail * bsize)} free.`,
  );
}

async function write(path: string, chunks: AsyncIterable<Buffer>): Promise<void> {
  mkdirSync(dirname(path), { recursive: true });
  // Never over another: two names can be one on a disk that ignores letter case.
  await pipeline(chunks, createWriteStream(path, { flags: 'wx', flush: true, highWaterMark: 2 ** 20 }));
}

function requireUsable(
  folder: string,
  name: string,
  migrations: readonly Migration[],
  file: InputFile,
): void {
  let flaw: string | null | undefined;
  try {
    const db = connect(join(folder, name));
    try {
      checkFormat(db, migrations);
      // No more than a backup asks of it, so that every backup can be restored.
      flaw = formatVersionOf(db) > 0 ? firstFlaw(db, 'quick_check') : 'it is empty';
    } finally {
      db.close();
    }
  } catch (error) {
    if (isCoded(error, 'newer-format')) throw tooNew(file.name);
    const ruin = ruinShownBy(error, name);
    if (ruin.remedy === 'allow') throw error;
    flaw = ruin.kind === 'damagedDatabase' ? ruin.detail : "it is not one of Sitedeck's";
  }
  if (flaw) throw invalidFile(file.name, `its ${name} is damaged (${flaw}).`);
}

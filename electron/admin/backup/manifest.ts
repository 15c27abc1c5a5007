import { z } from 'zod';
import { invalidFile } from '#core/files/input-file.ts';
import { hasMoreValuesThan } from '#core/json-size.ts';
import { FIRST_FAULT_ONLY } from '#core/validate.ts';
import type { BackupSummary } from '#shared/admin/backup.ts';
import { CodedError } from '#shared/errors.ts';
import { DATABASE_FILES, isFitFolder, isFitPath, isWithin, MEDIA_FOLDER } from './layout.ts';

export const MANIFEST_NAME = 'sitedeck-backup.json';
export const MANIFEST_FORMAT = 1;
export const MAX_FILES = 250_000;
export const MAX_MANIFEST_BYTES = 64 * 2 ** 20;
/** Four for each file, and as many again for folders and what was left out. */
const MAX_VALUES = MAX_FILES * 8;
/** What a file takes in the manifest besides its path, at most. */
const BYTES_PER_ENTRY = 112;

const pathSchema = z.string().refine(isFitPath, 'the name is not allowed');
const leftOutKind = z.enum(['attachedSite', 'folder', 'missing', 'altered', 'unfit']);

const manifestSchema = z.object({
  format: z.literal(MANIFEST_FORMAT),
  workspace: z.string(),
  madeAt: z.iso.datetime(),
  appVersion: z.string(),
  /** What a restore replaces as a whole, besides the databases and the media. */
  folders: z.array(pathSchema.refine(isFitFolder, 'the folder is not allowed')),
  emptyFolders: z.array(pathSchema),
  files: z.array(z.object({ path: pathSchema, bytes: z.int().nonnegative(), sha256: z.hash('sha256') })),
  leftOut: z.array(z.object({ kind: leftOutKind, path: z.string() })),
});

export type Manifest = z.output<typeof manifestSchema>;
export type ListedFile = Manifest['files'][number];

export function parseManifest(bytes: Buffer, fileName: string): Manifest {
  const damaged = (cause: string): CodedError =>
    invalidFile(fileName, `${MANIFEST_NAME} is damaged (${cause}).`);
  const text = new TextDecoder().decode(bytes);
  if (hasMoreValuesThan(MAX_VALUES, text)) throw damaged('it lists too much');
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw damaged('it is not JSON');
  }
  if (z.object({ format: z.int().gt(MANIFEST_FORMAT) }).safeParse(json).success) throw tooNew(fileName);
  const { data: manifest, error } = manifestSchema.safeParse(json, FIRST_FAULT_ONLY);
  if (!manifest) throw damaged(`${error.issues[0]?.path.join('.')}: ${error.issues[0]?.message}`);

  const paths = manifest.files.map(({ path }) => path);
  const lacking = DATABASE_FILES.find((name) => !paths.includes(name));
  if (lacking) throw damaged(`it lacks ${lacking}`);
  if (new Set(paths).size < paths.length) throw damaged('it lists a file twice');
  const homes = [MEDIA_FOLDER, ...manifest.folders];
  const isAtHome = (path: string): boolean => homes.some((home) => isWithin(path, home));
  const stray =
    paths.find((path) => homes.includes(path) || !(DATABASE_FILES.includes(path) || isAtHome(path))) ??
    manifest.emptyFolders.find((path) => !isAtHome(path));
  if (stray) throw damaged(`${stray} has no place in a workspace`);
  return manifest;
}

/** Refuses, before anything is written, a backup that a restore would refuse for its size. */
export function requireListable(paths: string[]): void {
  const bytes = paths.reduce((sum, path) => sum + Buffer.byteLength(path) + BYTES_PER_ENTRY, 0);
  if (paths.length <= MAX_FILES && bytes <= MAX_MANIFEST_BYTES) return;
  throw new CodedError(
    'too-large',
    `A backup holds up to ${MAX_FILES.toLocaleString('en')} files, and fewer if their names are long. This workspace has ${paths.length.toLocaleString('en')}: close it and copy its folder.`,
  );
}

export function tooNew(fileName: string): CodedError {
  return new CodedError(
    'newer-format',
    `${fileName}: a newer Sitedeck made it. Update Sitedeck to restore it.`,
  );
}

export function summaryOf({ workspace, madeAt, appVersion, files, leftOut }: Manifest): BackupSummary {
  const bytes = files.reduce((sum, file) => sum + file.bytes, 0);
  return { workspace, madeAt, appVersion, files: files.length, bytes, leftOut };
}

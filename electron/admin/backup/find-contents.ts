import { posix } from 'node:path';
import { type InputFile, invalidFile } from '#core/files/input-file.ts';
import type { ZipEntry } from '#core/files/zip.ts';
import {
  type ListedFile,
  MANIFEST_NAME,
  MAX_MANIFEST_BYTES,
  type Manifest,
  parseManifest,
} from './manifest.ts';

interface Contents {
  manifest: Manifest;
  contents: [ListedFile, ZipEntry][];
}

/**
 * Finds the manifest, and an entry for each file that it lists, also in a backup that someone has unpacked
 * and zipped again. An entry's own name is never used as a path, and one that is not listed is never read.
 */
export async function findContents(file: InputFile, entries: ZipEntry[]): Promise<Contents> {
  const named = entries
    .filter(({ isDirectory }) => !isDirectory)
    .map((entry) => ({ entry, name: entry.name.replaceAll('\\', '/') }));
  const depthOf = ({ name }: { name: string }): number => name.split('/').length;
  const [top, next] = named
    .filter(({ name }) => posix.basename(name) === MANIFEST_NAME)
    .sort((a, b) => depthOf(a) - depthOf(b));
  if (!top) throw invalidFile(file.name, whatItIs(named.map(({ name }) => name)));
  if (next && depthOf(next) === depthOf(top))
    throw invalidFile(file.name, 'it holds several backups. Zip each folder on its own.');
  if (top.entry.size > MAX_MANIFEST_BYTES) throw invalidFile(file.name, `${MANIFEST_NAME} is too large.`);
  const manifest = parseManifest(await top.entry.read(), file.name);

  const prefix = top.name.slice(0, -MANIFEST_NAME.length);
  const exactly = new Map(named.map(({ name, entry }) => [name, entry]));
  const roughly = Map.groupBy(named, ({ name, entry }) => `${outlineOf(name)} ${entry.size}`);
  const contents = manifest.files.map((listed): [ListedFile, ZipEntry] => {
    const { path, bytes } = listed;
    const alike = roughly.get(`${outlineOf(prefix + path)} ${bytes}`) ?? [];
    const entry = exactly.get(prefix + path) ?? (alike.length === 1 ? alike[0]?.entry : undefined);
    if (!entry) throw invalidFile(file.name, `${path} is missing from it.`);
    if (entry.size !== bytes)
      throw invalidFile(file.name, `${path} has been changed since the backup was made.`);
    return [listed, entry];
  });
  return { manifest, contents };
}

/** Zip programs spell letters beyond ASCII in their own ways. The hash tells whether the file is the right one. */
function outlineOf(name: string): string {
  return name.replace(/[a-z\u0080-\uffff]+/gi, (word) => (/^[a-z]+$/i.test(word) ? word : '?'));
}

function whatItIs(names: string[]): string {
  if (names.some((name) => posix.basename(name) === 'site.db'))
    return `it has no ${MANIFEST_NAME}. If it is a workspace's folder, unzip it and open that folder.`;
  if (names.some((name) => /\.zip$/i.test(name)))
    return 'this is not a Sitedeck backup, but it holds another zip file. Unzip it, and restore that one.';
  return `this is not a Sitedeck backup: it has no ${MANIFEST_NAME}.`;
}

import { type InputFile, invalidFile } from '#core/files/input-file.ts';
import { withZip, type ZipEntry } from '#core/files/zip.ts';
import { entryPathOf, foldersAbove } from './entry-path.ts';
import { type Manifest, parseManifest, refuseLargeManifest } from './manifest.ts';

export const PACKAGE_LIMITS = {
  kind: 'a NuGet package',
  maxEntries: 20_000,
  maxUnpackedBytes: 512 * 2 ** 20,
};
const BOOKKEEPING = /^(_rels\/|package\/services\/|\[content_types]\.xml$|\.signature\.p7s$)/i;

export interface Archive {
  manifest: Manifest;
  /** The payload, by safe relative path. */
  files: Map<string, ZipEntry>;
}

/** Opens a .nupkg for the length of `use`. One unsafe entry refuses the whole package. */
export function withArchive<Result>(
  file: InputFile,
  use: (archive: Archive) => Result | Promise<Result>,
): Promise<Result> {
  return withZip(file, PACKAGE_LIMITS, async (entries) => {
    const files = checkedFiles(entries, file.name);
    const [found, second] = [...files].filter(([path]) => /^[^/]+\.nuspec$/i.test(path));
    if (!found)
      throw invalidFile(file.name, 'this zip is not a NuGet package: it has no .nuspec at its top.');
    if (second) throw invalidFile(file.name, `it has two manifests, ${found[0]} and ${second[0]}.`);

    const [path, entry] = found;
    refuseLargeManifest(entry.size, `${file.name}: ${path}`);
    const manifest = parseManifest(await entry.read(), `${file.name}: ${path}`);
    files.delete(path);
    return use({ manifest, files });
  });
}

export function readManifest(file: InputFile): Promise<Manifest> {
  return withArchive(file, ({ manifest }) => manifest);
}

function checkedFiles(entries: ZipEntry[], source: string): Map<string, ZipEntry> {
  const files = new Map<string, ZipEntry>();
  const taken = new Set<string>();
  for (const entry of entries) {
    const result = entry.isLink ? { fault: 'is a link' } : entryPathOf(entry.name);
    if ('fault' in result) throw invalidFile(source, `the entry "${entry.name}" ${result.fault}.`);
    const { path } = result;
    if (entry.isDirectory || path === '' || BOOKKEEPING.test(path)) continue;
    if (taken.has(path.toLowerCase())) throw invalidFile(source, `two entries would both be "${path}".`);
    taken.add(path.toLowerCase());
    files.set(path, entry);
  }
  for (const path of files.keys()) {
    const blocked = foldersAbove(path).find((folder) => taken.has(folder.toLowerCase()));
    if (blocked) throw invalidFile(source, `"${blocked}" is both a file and a folder.`);
  }
  return files;
}

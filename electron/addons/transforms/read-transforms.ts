import { CodedError } from '#shared/errors.ts';
import type { Archive } from '../packages/archive.ts';
import { decode } from './encoding.ts';
import type { Transform } from './run-transform.ts';

const MAX_BYTES = 2 ** 20;

/** In the order they are applied: a `.transform` may create the file that an XDT then changes. */
const SUFFIXES = [
  ['merge', '.transform'],
  ['install', '.install.xdt'],
  ['uninstall', '.uninstall.xdt'],
] as const;

/** The path of the file that a transform is for; null for any other file. */
export function targetOf(path: string): string | null {
  const [, suffix] = SUFFIXES.find(([, each]) => path.toLowerCase().endsWith(each)) ?? [];
  const target = suffix ? path.slice(0, -suffix.length) : '';
  return /[^/. ]$/.test(target) ? target : null;
}

export async function readTransforms(archive: Archive, entries: string[]): Promise<Transform[]> {
  const transforms: Transform[] = [];
  for (const [kind, suffix] of SUFFIXES) {
    for (const entry of entries.filter((each) => each.toLowerCase().endsWith(suffix))) {
      const { text } = decode(await readSmallEntry(archive, entry), `${archive.manifest.id}: ${entry}`);
      transforms.push({ kind, entry, text });
    }
  }
  return transforms;
}

export function readSmallEntry({ manifest, files }: Archive, path: string): Promise<Buffer> {
  const entry = files.get(path);
  if (!entry)
    throw new CodedError('conflict', `${manifest.id}: the package changed while it was being read.`);
  if (entry.size > MAX_BYTES)
    throw new CodedError('too-large', `${manifest.id}: ${path} is larger than 1 MB.`);
  return entry.read();
}

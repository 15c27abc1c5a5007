import { invalidFile } from '#core/files/input-file.ts';
import type { ZipEntry } from '#core/files/zip.ts';
import { CodedError } from '#shared/errors.ts';

/** An export reads these whole. */
const MAX_SIDE_ENTRY_BYTES = 256 * 2 ** 20;

export interface PackageLayout {
  content: ZipEntry;
  definitions: ZipEntry | undefined;
}

const pathOf = ({ name }: { name: string }): string => name.replaceAll('\\', '/').toLowerCase();

/** The entries that could be the package's `epix.xml`. */
export function contentEntriesIn<Entry extends { name: string }>(entries: Entry[]): Entry[] {
  const candidates = entries.filter((entry) => /(^|\/)epix\.xml$/.test(pathOf(entry)));
  const atTop = candidates.filter((entry) => pathOf(entry) === 'epix.xml');
  return atTop.length > 0 ? atTop : candidates;
}

/** Finds the parts of a package, also of one that was unpacked and zipped again inside a folder. */
export function layoutOf(entries: ZipEntry[], fileName: string): PackageLayout {
  const [content, another] = contentEntriesIn(entries);
  if (!content) {
    const inner = entries.find((entry) => pathOf(entry).endsWith('.episerverdata'));
    const advice = inner ? ` Unpack it and import ${inner.name}.` : '';
    throw invalidFile(fileName, `this zip is not an EPiServer package: it has no epix.xml.${advice}`);
  }
  if (another) {
    throw invalidFile(
      fileName,
      `it holds two packages, ${content.name} and ${another.name}. Import one at a time.`,
    );
  }
  const sideEntries = entries.filter(
    (entry) => entry !== content && pathOf(entry).endsWith('.xml') && fileAddressOf(entry.name) === null,
  );
  const oversize = sideEntries.find(({ size }) => size > MAX_SIDE_ENTRY_BYTES);
  if (oversize) {
    const cause = `${oversize.name} is larger than ${MAX_SIDE_ENTRY_BYTES / 2 ** 20} MB`;
    throw new CodedError('too-large', `${fileName}: ${cause}. Export the site in parts.`);
  }
  const definitionsPath = pathOf(content).replace(/epix\.xml$/, 'epidefinition.xml');
  return { content, definitions: entries.find((entry) => pathOf(entry) === definitionsPath) };
}

/**
 * One spelling for a media file, or null for anything else. A value says `epi.fx.blob://default/a/b`,
 * its entry `epi.fx.blob://default/a//b`, and the entry after a stay on Windows `epi.fx.blob_/_/default/a/_/b`.
 */
export function fileAddressOf(name: string): string | null {
  const parts = name.toLowerCase().split(/[\\/]/);
  const scheme = parts.findIndex((part) => part.startsWith('epi.fx.blob'));
  if (scheme < 0) return null;
  return parts
    .slice(scheme + 1)
    .filter((part) => part !== '' && part !== '_')
    .join('/');
}

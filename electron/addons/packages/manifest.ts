import { invalidFile } from '#core/files/input-file.ts';
import {
  childElement,
  childElements,
  localName,
  parseXml,
  textOf,
  type XmlElement,
} from '#core/files/xml.ts';
import { ANY_VERSION, normalizeRange, parseRange } from '#shared/addons/range.ts';
import { parseVersion } from '#shared/addons/version.ts';
import { CodedError } from '#shared/errors.ts';

const MAX_BYTES = 2 ** 20;
const MAX_ID_LENGTH = 100;
const MAX_ICON_LENGTH = 100_000;

export const Tags = {
  protectedModule: 'episervermodulepackage',
  publicModule: 'episerverpublicmodulepackage',
  systemModule: 'episerversystemmodulepackage',
  dependency: 'episerverdependency',
} as const;

interface DependencyGroup {
  /** Null for the group that applies when no other does. */
  framework: string | null;
  dependencies: { id: string; range: string }[];
}

/** What a .nuspec says. It is stored as JSON in the feed index and the ledger: only add fields. */
export interface Manifest {
  id: string;
  version: string;
  title: string;
  summary: string;
  description: string;
  releaseNotes: string;
  authors: string;
  tags: string[];
  icon: string | null;
  groups: DependencyGroup[];
}

/** For a package of which nothing more is known. */
export function bareManifest(id: string, version: string): Manifest {
  const texts = { summary: '', description: '', releaseNotes: '', authors: '' };
  return { id, version, title: id, ...texts, tags: [], icon: null, groups: [] };
}

export function isPackageId(text: string): boolean {
  return text.length <= MAX_ID_LENGTH && /^[\p{L}\p{N}_]+([.-][\p{L}\p{N}_]+)*$/u.test(text);
}

export function hasTag({ tags }: Manifest, tag: (typeof Tags)[keyof typeof Tags]): boolean {
  return tags.some((each) => each.toLowerCase() === tag);
}

/** Call it before the manifest is read. */
export function refuseLargeManifest(bytes: number, source: string): void {
  if (bytes > MAX_BYTES) throw new CodedError('too-large', `${source} is larger than 1 MB.`);
}

/** `source` names the manifest in messages. */
export function parseManifest(document: Buffer, source: string): Manifest {
  const root = parseXml(document, source);
  const metadata = localName(root) === 'package' ? childElement(root, 'metadata') : undefined;
  if (!metadata) throw invalidFile(source, 'the manifest has no <package><metadata>.');
  const field = (name: string): string => textOf(metadata, name)?.trim() ?? '';

  const id = field('id');
  if (!isPackageId(id)) throw invalidFile(source, `"${id}" is not a package id.`);
  const version = parseVersion(field('version'));
  if (!version) throw invalidFile(source, `"${field('version')}" is not a version.`);

  const description = field('description').replace(/\r\n?/g, '\n');
  const icon = field('iconUrl');
  return {
    id,
    version: version.text,
    title: field('title') || id,
    summary: (field('summary') || description).replace(/\s+/g, ' ').slice(0, 300),
    description,
    releaseNotes: field('releaseNotes').replace(/\r\n?/g, '\n'),
    authors: field('authors'),
    tags: [...new Set(field('tags').match(/[^\s,;]+/g))],
    icon: icon.length <= MAX_ICON_LENGTH && /^data:image\/[\w+.-]+;base64,/i.test(icon) ? icon : null,
    groups: parseGroups(childElement(metadata, 'dependencies'), source),
  };
}

function parseGroups(parent: XmlElement | undefined, source: string): DependencyGroup[] {
  const groups = childElements(parent, 'group');
  // As in NuGet, plain dependencies count only where there are no groups.
  return (groups.length > 0 || !parent ? groups : [parent]).map((group) => ({
    framework: group.attributes.targetFramework?.trim().replace(/^any$/i, '') || null,
    dependencies: childElements(group, 'dependency').map(({ attributes }) => {
      const id = attributes.id?.trim() ?? '';
      if (!isPackageId(id)) throw invalidFile(source, `the dependency "${id}" is not a package id.`);
      const range = attributes.version?.trim() ? parseRange(attributes.version) : ANY_VERSION;
      if (!range) {
        throw invalidFile(source, `the dependency ${id} has the malformed range "${attributes.version}".`);
      }
      return { id, range: normalizeRange(range) };
    }),
  }));
}

import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { writeZip } from '#core/files/write-zip.ts';
import { serializeXml, xmlElement } from '#core/files/xml.ts';

/** Version ranges by package id. */
type Needs = Record<string, string>;

export interface PackageSource {
  id: string;
  version: string;
  title?: string;
  description?: string;
  releaseNotes?: string;
  authors?: string;
  tags?: string;
  needs?: Needs;
  /** Dependencies by framework, in place of `needs`. The empty name is the fallback group. */
  groups?: Record<string, Needs>;
  files?: Record<string, string | Buffer>;
}

export async function writePackage(path: string, source: PackageSource): Promise<void> {
  mkdirSync(dirname(path), { recursive: true });
  await writeZip(path, [[`${source.id}.nuspec`, manifestOf(source)], ...Object.entries(source.files ?? {})]);
}

function manifestOf({ needs = {}, groups = {}, files: _, ...fields }: PackageSource): string {
  const listOf = (ranges: Needs) =>
    Object.entries(ranges).map(([id, version]) => xmlElement('dependency', { id, version }));
  const dependencies = xmlElement(
    'dependencies',
    {},
    ...listOf(needs),
    ...Object.entries(groups).map(([targetFramework, ranges]) =>
      xmlElement('group', { targetFramework }, ...listOf(ranges)),
    ),
  );
  const metadata = Object.entries(fields).map(([name, text]) => xmlElement(name, {}, text));
  return serializeXml(
    xmlElement(
      'package',
      { xmlns: 'http://schemas.microsoft.com/packaging/2013/05/nuspec.xsd' },
      xmlElement('metadata', {}, ...metadata, dependencies),
    ),
  );
}

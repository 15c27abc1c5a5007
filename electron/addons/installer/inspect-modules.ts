import { invalidFile } from '#core/files/input-file.ts';
import { localName, parseXml } from '#core/files/xml.ts';
import { withZipBytes, type ZipEntry } from '#core/files/zip.ts';
import type { Notice } from '#shared/addons/plan.ts';
import { CodedError, isCoded } from '#shared/errors.ts';
import { type Archive, PACKAGE_LIMITS } from '../packages/archive.ts';
import { entryPathOf } from '../packages/entry-path.ts';
import type { Arrangement } from './layout.ts';

const MAX_MODULE_CONFIG_BYTES = 2 ** 20;
/** A module's folder, and in it `module.config` or a zip with the folder's name. */
const MODULE_FILE = /^(modules\/(?:_protected\/)?([^/]+))\/(?:(module\.config)|\2\.zip)$/i;

interface Module {
  name: string;
  config?: ZipEntry;
  zip?: ZipEntry;
}

/**
 * Finds the shell modules in a package, whose names need not be its id, and warns of those that
 * EPiServer could not load. The site serves a module's zip as it is, so it is checked, not unpacked.
 */
export async function inspectModules(
  archive: Archive,
  arrangement: Arrangement,
  source: string,
): Promise<{ modules: string[]; notices: Notice[] }> {
  const modules = modulesIn(archive, arrangement);
  const notices: Notice[] = [];
  let unpacked = sizeOf([...archive.files.values()]);
  for (const { name, config, zip } of modules) {
    let entries: ZipEntry[] = [];
    try {
      const limits = { ...PACKAGE_LIMITS, kind: 'a module' };
      if (!zip) await checkConfig(config, name);
      else {
        await withZipBytes(`${source}: ${zip.name}`, await zip.read(), limits, (found) => {
          entries = found;
          return checkConfig(config ?? found.find((each) => /^[\\/]?module\.config$/i.test(each.name)), name);
        });
      }
    } catch (error) {
      if (!isCoded(error, 'invalid-file')) throw error;
      notices.push({ kind: 'brokenModule', id: archive.manifest.id, module: name, cause: error.message });
    }
    for (const entry of entries) {
      const result = entry.isLink ? { fault: 'is a link' } : entryPathOf(entry.name);
      if ('fault' in result)
        throw invalidFile(source, `the entry "${entry.name}" in ${zip?.name} ${result.fault}.`);
    }
    unpacked += sizeOf(entries);
    if (unpacked > PACKAGE_LIMITS.maxUnpackedBytes) {
      throw new CodedError(
        'too-large',
        `${source}: with its modules' zips, it holds more than 512 MB when unpacked.`,
      );
    }
  }
  return { modules: modules.map(({ name }) => name), notices };
}

function modulesIn({ manifest, files }: Archive, { layout, placements }: Arrangement): Module[] {
  if (layout.style === 'module') {
    const wanted = `${layout.modules}/${manifest.id}/module.config`.toLowerCase();
    const entry = placements.find(({ path }) => path.toLowerCase() === wanted)?.entry;
    return [{ name: manifest.id, config: entry ? files.get(entry) : undefined }].filter(
      ({ config }) => config,
    );
  }
  const byFolder = new Map<string, Module>();
  for (const { entry, path } of placements) {
    const [, folder, name, config] = MODULE_FILE.exec(path) ?? [];
    if (!entry || !folder || !name) continue;
    const key = folder.toLowerCase();
    byFolder.set(key, { name, ...byFolder.get(key), [config ? 'config' : 'zip']: files.get(entry) });
  }
  return [...byFolder.values()];
}

async function checkConfig(config: ZipEntry | undefined, module: string): Promise<void> {
  if (!config) throw invalidFile(`${module}.zip`, 'there is no module.config in it or beside it.');
  if (config.size > MAX_MODULE_CONFIG_BYTES) throw invalidFile(config.name, 'it is larger than 1 MB.');
  if (localName(parseXml(await config.read(), config.name)) !== 'module') {
    throw invalidFile(config.name, 'its top element is not <module>.');
  }
}

function sizeOf(entries: ZipEntry[]): number {
  return entries.reduce((sum, { size }) => sum + size, 0);
}

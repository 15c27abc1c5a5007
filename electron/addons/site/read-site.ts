import { inspectFile, invalidFile } from '#core/files/input-file.ts';
import { keyOf } from '#shared/addons/package.ts';
import type { SitePackage } from '#shared/addons/site.ts';
import { knownVersion, parseVersion, type Version } from '#shared/addons/version.ts';
import { describeFault, requireFolder } from '../folders.ts';
import type { Ledger } from '../ledger/ledger.ts';
import { readAssemblyName } from './assembly.ts';
import type { SiteLocation } from './location.ts';
import {
  appDataFolder,
  MODULES_BIN,
  PUBLIC_MODULES,
  packageListIn,
  protectedModulesIn,
} from './module-folders.ts';
import { SiteFolder } from './site-folder.ts';
import { readWebConfig, type WebConfig } from './web-config.ts';
import { PACKAGE_LIST, XmlList } from './xml-list.ts';

/** A site as it stands, less what Sitedeck has put there. */
export interface Site {
  location: SiteLocation;
  folder: SiteFolder;
  config: WebConfig | null;
  inventory: SitePackage[];
  /** By key. A listed package goes before an assembly of the same name, whose version often lags. */
  brings: Map<string, { version: Version; item: SitePackage }>;
  problems: string[];
  warnings: string[];
}

/** Never fails over a bad file: that goes into `problems`, or `warnings` if it can be done without. */
export function readSite(location: SiteLocation, ledger: Ledger): Site {
  const folder = new SiteFolder(location.path);
  const problems: string[] = [];
  const warnings: string[] = [];
  function attempt<Value>(faults: string[], name: string, read: () => Value): Value | null {
    try {
      return read();
    } catch (error) {
      faults.push(describeFault(name, error));
      return null;
    }
  }

  if (!location.isOwn) attempt(problems, location.path, () => requireFolder(location.path));
  const config = attempt(problems, 'web.config', () => readWebConfig(folder));
  const appData = appDataFolder(config?.appData ?? null);

  const listed = (path: string): SitePackage[] => attempt(problems, path, () => readList(folder, path)) ?? [];
  const moduleFolders = [PUBLIC_MODULES, ...(appData === null ? [] : [protectedModulesIn(appData)])];
  const addedByEpiserver = moduleFolders
    .flatMap((modules) => listed(packageListIn(modules)))
    .filter(({ id }) => !ledger.packages.has(keyOf(id)));

  const assemblies = ['bin', MODULES_BIN]
    .flatMap((name) => attempt(problems, name, () => folder.list(name)) ?? [])
    .filter((file) => /\.dll$/i.test(file) && !ledger.files.has(file.toLowerCase()))
    .flatMap((file): SitePackage[] => {
      const assembly = attempt(warnings, file, () =>
        readAssemblyName(inspectFile(folder.absolute(file), file)),
      );
      return assembly ? [{ id: assembly.name, version: assembly.version, kind: 'assembly', file }] : [];
    });

  const inventory = [...listed('packages.config'), ...addedByEpiserver, ...assemblies];
  const brings: Site['brings'] = new Map(
    inventory.toReversed().map((item) => [keyOf(item.id), { version: knownVersion(item.version), item }]),
  );
  return { location, folder, config, inventory, brings, problems, warnings };
}

function readList(folder: SiteFolder, path: string): SitePackage[] {
  const file = folder.readConfig(path);
  if (!file) return [];
  return new XmlList(PACKAGE_LIST, file.name, file.bytes).items.map(({ id = '', version = '' }) => {
    const parsed = parseVersion(version);
    if (!id.trim()) throw invalidFile(file.name, 'a <package> has no id.');
    if (!parsed) throw invalidFile(file.name, `${id} has "${version}", which is not a version.`);
    return { id: id.trim(), version: parsed.text, kind: 'package', file: file.name };
  });
}

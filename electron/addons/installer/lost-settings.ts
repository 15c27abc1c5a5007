import type { ConfigDifference } from '#shared/addons/config-difference.ts';
import type { Ledger } from '../ledger/ledger.ts';
import type { Release } from '../packages/release.ts';
import type { SiteFolder } from '../site/site-folder.ts';
import { ConfigFile, type Layer } from '../transforms/config-file.ts';
import { differenceOf } from '../transforms/difference.ts';
import { decode, encode } from '../transforms/encoding.ts';
import { RECORD_FILE, readRecord, serializeRecord } from '../transforms/record.ts';
import { type Write, writeOf } from './site-change.ts';

/** The add-ons of whose transforms a config file shows no trace, as after a deployment overwrote it. */
export function findLostSettings(folder: SiteFolder): { key: string; file: string }[] {
  return [...readRecord(folder)].flatMap(([path, layers]) => {
    const file = openConfig(folder, path, layers);
    return layers.filter((layer) => file.hasLost(layer)).map(({ key }) => ({ key, file: file.path }));
  });
}

/** The site's own files that add-ons have settings in, and that are gone. No package can bring them back. */
export function findLostConfigs(folder: SiteFolder, { packages, files }: Ledger): string[] {
  return [...readRecord(folder)]
    .filter(([, layers]) => layers[0]?.before !== null && layers.some(({ key }) => packages.has(key)))
    .map(([path]) => path)
    .filter((path) => !files.has(path) && folder.find(path) === null);
}

interface Mending {
  releases: Release[];
  /** Forgets the lost settings, where they would else be put back. */
  keepEdited: boolean;
  /** Whether the repair returns a file, by its path in lower case, to what its package brought. */
  isRestored(path: string): boolean;
}

/** Runs the lost transforms again, from the site's record of them. */
export function mendSettings(folder: SiteFolder, { releases, keepEdited, isRestored }: Mending) {
  const record = readRecord(folder);
  const mended = new Set<Release>();
  const files: Write[] = [];
  const differences: ConfigDifference[] = [];
  for (const [path, layers] of record) {
    const file = openConfig(folder, path, layers);
    if (isRestored(path)) file.text = layers[0]?.before ?? null;
    const original = file.text;
    for (const { key, transforms } of layers.filter((layer) => file.hasLost(layer))) {
      const release = releases.find((each) => each.key === key);
      if (!release) continue;
      mended.add(release);
      file.forget(key);
      if (!keepEdited || isRestored(path)) file.put(release.id, key, transforms);
    }
    record.set(path, file.layers);
    if (file.text === original || file.text === null) continue;
    files.push(writeOf(file.path, encode(file.text, file.encoding)));
    differences.push(differenceOf(file.path, original, file.text));
  }
  const records = mended.size > 0 ? [writeOf(folder.spell(RECORD_FILE), serializeRecord(record))] : [];
  return { mended, files, records, differences };
}

function openConfig(folder: SiteFolder, path: string, layers: Layer[]): ConfigFile {
  const name = folder.spell(path);
  const bytes = folder.readConfig(name)?.bytes;
  const { text = null, encoding = 'utf-8' } = bytes ? decode(bytes, name) : {};
  return new ConfigFile(name, encoding, text, layers);
}

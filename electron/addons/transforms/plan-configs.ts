import type { ConfigDifference } from '#shared/addons/config-difference.ts';
import type { ManualStep, Notice, PlannedFile } from '#shared/addons/plan.ts';
import type { Incoming } from '../installer/change.ts';
import { sha256OfBytes } from '../installer/hash.ts';
import type { PlannedChange } from '../installer/plan-files.ts';
import { describeWrite, type Write, writeOf } from '../installer/site-change.ts';
import type { Ledger } from '../ledger/ledger.ts';
import { withArchive } from '../packages/archive.ts';
import type { SiteFolder } from '../site/site-folder.ts';
import { ConfigFile } from './config-file.ts';
import { differenceOf } from './difference.ts';
import { decode, encode } from './encoding.ts';
import { readSmallEntry, readTransforms } from './read-transforms.ts';
import { RECORD_FILE, readRecord, serializeRecord } from './record.ts';
import type { Lack, Transform } from './run-transform.ts';
import { replaceTokens } from './tokens.ts';

export interface ConfigPlan {
  /** The config files, and then the record of what was done to them. */
  writes: Write[];
  differences: ConfigDifference[];
  /** The write to the record, as the plan lists it. */
  records: PlannedFile[];
  /** Of each file before and after, by its path in lower case. */
  hashes: Map<string, { from: string; to: string }>;
  /** Whether a notice is about a file that looked edited, but only transforms had changed. */
  explains(notice: Notice): boolean;
  notices: Notice[];
  manualSteps: ManualStep[];
}

/** Works out what the packages' transforms, and the undoing of them, do to the site's config files. */
export async function planConfigs(
  changes: PlannedChange[],
  folder: SiteFolder,
  ledger: Ledger,
  throwIfCancelled: () => void,
): Promise<ConfigPlan> {
  const going = new Set<string>();
  const plan: ConfigPlan = {
    writes: [],
    differences: [],
    records: [],
    hashes: new Map(),
    explains: (notice) => notice.kind === 'editedFile' && going.has(notice.file),
    notices: [],
    manualSteps: [],
  };
  const record = readRecord(folder);
  const opened = new Map<string, { file: ConfigFile; original: string | null }>();

  async function open(key: string, path = key): Promise<ConfigFile> {
    const known = opened.get(key);
    if (known) return known.file;
    const name = folder.spell(path);
    const bytes = (await arrivingAt(name, changes)) ?? folder.readConfig(name)?.bytes;
    const { text = null, encoding = 'utf-8' } = bytes ? decode(bytes, name) : {};
    const file = new ConfigFile(name, encoding, text, record.get(key) ?? []);
    opened.set(key, { file, original: text });
    return file;
  }

  for (const { before, after } of changes) {
    throwIfCancelled();
    const targets = Map.groupBy(after?.transforms ?? [], ({ path }) => path.toLowerCase());
    for (const [key, layers] of record) {
      if (!before || targets.has(key) || !layers.some((layer) => layer.key === before.key)) continue;
      const file = await open(key);
      for (const part of file.withdraw(before.key)) {
        plan.notices.push({ kind: 'editedSetting', id: before.id, file: file.path, part });
      }
    }
    if (!after) continue;
    for (const [key, members] of targets) {
      const entries = members.map(({ entry }) => entry);
      const transforms = await withArchive(after.file, (archive) => readTransforms(archive, entries));
      const lack = put(await open(key, members[0]?.path), after, transforms, folder);
      if (!lack) continue;
      const { entry, line, missing } = lack;
      plan.manualSteps.push({ kind: 'transform', id: after.release.id, file: entry, line, missing });
    }
  }

  for (const [key, { file, original }] of opened) {
    record.set(key, file.layers);
    if (file.text === original) continue;
    const bytes = file.text === null ? null : encode(file.text, file.encoding);
    if (takeOver(file.path, bytes, changes, ledger)) {
      going.add(file.path);
      continue;
    }
    plan.writes.push(writeOf(file.path, bytes));
    plan.differences.push(differenceOf(file.path, original, file.text));
    if (original !== null && bytes) {
      plan.hashes.set(key, {
        from: sha256OfBytes(encode(original, file.encoding)),
        to: sha256OfBytes(bytes),
      });
    }
  }
  const write = writeOf(folder.spell(RECORD_FILE), serializeRecord(record));
  if (opened.size > 0 && (write.content || folder.find(write.path))) {
    plan.writes.push(write);
    plan.records.push(describeWrite(write, folder));
  }
  return plan;
}

function put(
  file: ConfigFile,
  { release }: Incoming,
  transforms: Transform[],
  folder: SiteFolder,
): Lack | null {
  const results = transforms.map((transform) => replaceTokens(transform, folder));
  const usable = results.filter((each) => 'text' in each);
  return results.find((each) => 'missing' in each) ?? file.put(release.id, release.key, usable);
}

/** A package's file can be the very file that a transform in the same plan is for. */
async function arrivingAt(path: string, changes: PlannedChange[]): Promise<Buffer | undefined> {
  for (const { after, files } of changes) {
    const entry = files.find((file) => file.path === path && file.source)?.source?.entry;
    if (after && entry) return withArchive(after.file, (archive) => readSmallEntry(archive, entry));
  }
  return undefined;
}

/**
 * Takes the writing of a package's own file from the package. Answers whether the file goes: its
 * owners leave, and with the transforms undone it is as they brought it.
 */
function takeOver(path: string, bytes: Buffer | null, changes: PlannedChange[], ledger: Ledger): boolean {
  const operations = changes.flatMap(({ files }) => files).filter((file) => file.path === path);
  for (const operation of operations) delete operation.source;
  const owned = ledger.files.get(path.toLowerCase());
  const isGoing =
    bytes !== null &&
    owned?.sha256 === sha256OfBytes(bytes) &&
    owned.owners.every((key) => changes.some(({ before }) => before?.key === key)) &&
    operations.every((operation) => !operation.owned);
  if (isGoing) for (const operation of operations) operation.action = 'remove';
  return isGoing;
}

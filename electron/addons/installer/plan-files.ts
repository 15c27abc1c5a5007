import { statSync } from 'node:fs';
import type { Notice, PlannedFile } from '#shared/addons/plan.ts';
import { CodedError } from '#shared/errors.ts';
import type { Ledger } from '../ledger/ledger.ts';
import { foldersAbove } from '../packages/entry-path.ts';
import type { SiteFolder } from '../site/site-folder.ts';
import { type HashedPlacement, type PackageChange, subjectOf } from './change.ts';
import { sha256OfFile } from './hash.ts';

interface FileOperation extends PlannedFile {
  /** What to write, for `add` and `replace`. */
  source?: HashedPlacement;
  /** The hash with which the ledger records the file as the package's. Without it, it is not. */
  owned?: string;
}

export type PlannedChange = PackageChange & { files: FileOperation[] };

/** Decides each file's fate. The site's own files, other add-ons' files and edited files are never lost. */
export async function planFiles(
  changes: PackageChange[],
  folder: SiteFolder,
  ledger: Ledger,
  throwIfCancelled: () => void,
): Promise<{ planned: PlannedChange[]; notices: Notice[] }> {
  const notices: Notice[] = [];
  const leaving = new Set(changes.flatMap(({ before }) => before?.key ?? []));
  /** The files that this plan has settled, by path in lower case, each with the hash recorded for it. */
  const settled = new Map<string, string>();
  const neededFolders = new Set<string>();

  const hasOtherOwner = (key: string): boolean =>
    ledger.files.get(key)?.owners.some((owner) => !leaving.has(owner)) ?? false;
  const kindAt = (path: string): 'file' | 'other' | null => {
    if (folder.find(path) === null) return null;
    return statSync(folder.absolute(path), { throwIfNoEntry: false })?.isFile() ? 'file' : 'other';
  };

  function requireRoom(id: string, path: string): void {
    const parents = foldersAbove(path).filter((parent) => !neededFolders.has(parent));
    const inTheWay =
      kindAt(path) === 'other' || neededFolders.has(path)
        ? path
        : parents.find((parent) => kindAt(parent) === 'file' || settled.has(parent.toLowerCase()));
    if (inTheWay) {
      const obstacle = inTheWay === path ? 'a folder of that name' : inTheWay;
      throw new CodedError('conflict', `${id} brings the file ${path}, but ${obstacle} is in its way.`);
    }
    for (const parent of parents) neededFolders.add(parent);
  }

  async function arrive(id: string, source: HashedPlacement): Promise<FileOperation> {
    const path = folder.spell(source.path);
    const key = path.toLowerCase();
    const keep = (
      kind: 'siteFile' | 'sharedFile' | 'editedFile',
      there: string,
      owned?: string,
    ): FileOperation => {
      if (there !== source.sha256) notices.push({ kind, id, file: path });
      else if (kind === 'sharedFile') notices.push({ kind: 'sameFile', id, file: path });
      return { path, action: 'keep', owned };
    };
    const earlier = settled.get(key);
    if (earlier) return keep('sharedFile', earlier, earlier);

    requireRoom(id, path);
    if (kindAt(path) === null) return { path, action: 'add', source, owned: source.sha256 };
    const there = await sha256OfFile(folder.absolute(path));
    const recorded = ledger.files.get(key)?.sha256;
    if (!recorded) return keep('siteFile', there);
    if (hasOtherOwner(key)) return keep('sharedFile', there, recorded);
    if (there === source.sha256) return { path, action: 'keep', owned: there };
    if (there !== recorded) return keep('editedFile', there, recorded);
    return { path, action: 'replace', source, owned: source.sha256 };
  }

  async function leave(id: string, key: string, sha256: string): Promise<FileOperation[]> {
    const path = folder.find(key);
    if (path === null || settled.has(key)) return [];
    settled.set(key, sha256);
    if (hasOtherOwner(key)) return [{ path, action: 'keep' }];
    if (kindAt(path) === 'file' && (await sha256OfFile(folder.absolute(path))) === sha256) {
      return [{ path, action: 'remove' }];
    }
    notices.push({ kind: 'editedFile', id, file: path });
    return [{ path, action: 'keep' }];
  }

  const planned: PlannedChange[] = changes.map((change) => ({ ...change, files: [] }));
  // All arrivals come first, because a file may pass from a package that leaves to one that comes.
  for (const change of planned) {
    for (const placement of change.after?.placements ?? []) {
      throwIfCancelled();
      const operation = await arrive(subjectOf(change).id, placement);
      if (operation.owned) settled.set(operation.path.toLowerCase(), operation.owned);
      change.files.push(operation);
    }
  }
  const ownerships = [...ledger.files].flatMap(([key, { sha256, owners }]) =>
    owners.map((owner) => ({ owner, key, sha256 })),
  );
  const filesByOwner = Map.groupBy(ownerships, ({ owner }) => owner);
  for (const { before, files } of planned) {
    if (!before) continue;
    for (const { key, sha256 } of filesByOwner.get(before.key) ?? []) {
      throwIfCancelled();
      files.push(...(await leave(before.id, key, sha256)));
    }
  }
  return { planned, notices };
}

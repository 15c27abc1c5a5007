import { existsSync, lstatSync, readdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { claimScratch } from '#core/files/scratch.ts';
import type { WorkspacePaths } from '#core/workspace.ts';
import type { KeptCopy } from '#shared/admin/backup.ts';
import { CodedError } from '#shared/errors.ts';

type Kept = Omit<KeptCopy, 'bytes'>;

const NAME = /^before-(upgrade|restore)-(\d{4}-\d\d-\d\d)T(\d\d)(\d\d)(\d\d)Z(?:\.zip)?$/;

/** A name that tells why and when. If it is taken, the next second's is. */
export function nameForKept(paths: WorkspacePaths, reason: Kept['reason'], now: Date): string {
  const stamp = now.toISOString().replace(/:|\.\d+/g, '');
  const name = `before-${reason}-${stamp}${reason === 'upgrade' ? '.zip' : ''}`;
  return existsSync(join(paths.backups, name))
    ? nameForKept(paths, reason, new Date(now.getTime() + 1000))
    : name;
}

/** Newest first. Anything else in the folder is the user's. */
export function listKept({ backups }: WorkspacePaths): Kept[] {
  const isFolder = statSync(backups, { throwIfNoEntry: false })?.isDirectory();
  return (isFolder ? readdirSync(backups) : [])
    .flatMap((name): Kept[] => {
      const [, reason, day, ...time] = NAME.exec(name) ?? [];
      if (reason !== 'upgrade' && reason !== 'restore') return [];
      return [{ name, reason, madeAt: `${day}T${time.join(':')}.000Z`, path: join(backups, name) }];
    })
    .sort((a, b) => b.madeAt.localeCompare(a.madeAt));
}

export function requireKept(paths: WorkspacePaths, name: string): Kept {
  const kept = listKept(paths).find((each) => each.name === name);
  if (!kept) throw new CodedError('not-found', `There is no "${name}" in ${paths.backups}.`);
  return kept;
}

/** Moved away first, so that half a folder never passes for a whole one. */
export function deleteKept(paths: WorkspacePaths, { path }: Kept): void {
  const scratch = claimScratch(paths.cache, paths.backups);
  try {
    renameSync(path, scratch.path);
  } finally {
    scratch.remove();
  }
}

export function bytesAt(path: string): number {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.size ?? 0;
  return readdirSync(path).reduce((sum, name) => sum + bytesAt(join(path, name)), 0);
}

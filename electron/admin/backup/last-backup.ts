import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseInstant } from '#core/clock.ts';
import type { WorkspacePaths } from '#core/workspace.ts';

/** A file and not a setting, so that a backup never has to wait for a long write. */
const fileOf = (paths: WorkspacePaths): string => join(paths.backups, 'last-backup.txt');

export function lastBackupTime(paths: WorkspacePaths): string | null {
  if (!existsSync(fileOf(paths))) return null;
  return parseInstant(readFileSync(fileOf(paths), 'utf8').trim())?.toISOString() ?? null;
}

export function noteBackup(paths: WorkspacePaths, madeAt: string): void {
  mkdirSync(paths.backups, { recursive: true });
  writeFileSync(fileOf(paths), `${madeAt}\n`);
}

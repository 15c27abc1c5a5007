import { existsSync, globSync, statSync } from 'node:fs';
import { DATABASE_NAMES, type DatabaseName } from '#shared/channels/channel.ts';
import type { WorkspacePaths } from '../workspace.ts';
import type { Database } from './database.ts';
import { formatVersionOf } from './migrate.ts';

/** Asked before connecting, because SQLite deletes the log of an empty file. */
export function hasBytes(file: string): boolean {
  return Boolean(statSync(file, { throwIfNoEntry: false })?.size);
}

/**
 * The databases that the workspace has had and has no longer, as opposed to those still to be made.
 * They are made in order, and the workspace is set up only then, so each step proves the one before.
 * `opened` has those that can be read.
 */
export function lostDatabases(
  paths: WorkspacePaths,
  opened: ReadonlyMap<DatabaseName, Database>,
): DatabaseName[] {
  const site = opened.get('site');
  const isBlank = (name: DatabaseName): boolean => {
    const db = opened.get(name);
    return db ? formatVersionOf(db) === 0 : !hasBytes(paths.databases[name]);
  };
  if (!DATABASE_NAMES.some(isBlank)) return [];
  const wasWhole =
    site && !isBlank('site') ? isSetUp(site) : existsSync(paths.databases.audience) || hasMedia(paths);
  return wasWhole ? DATABASE_NAMES.filter(isBlank) : [];
}

function isSetUp(site: Database): boolean {
  const hasRows = (from: string): boolean => site.prepare(`SELECT 1 FROM ${from}`).get() !== undefined;
  return hasRows(`sqlite_schema WHERE name = 'settings'`) && hasRows('settings');
}

function hasMedia({ blobs }: WorkspacePaths): boolean {
  return existsSync(blobs) && globSync(`??/${'[0-9a-f]'.repeat(64)}`, { cwd: blobs }).length > 0;
}

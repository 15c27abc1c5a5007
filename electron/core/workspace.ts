import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DATABASE_NAMES, type DatabaseName } from '#shared/channels/channel.ts';
import { CodedError } from '#shared/errors.ts';
import { type Database, sqliteCodeOf } from './database/database.ts';
import { hasBytes, lostDatabases } from './database/loss.ts';
import { checkFormat, formatVersionOf, type Migration, migrate } from './database/migrate.ts';
import { connectAsAllowed } from './database/read-only.ts';
import { retryWhileBusy } from './database/write-lock.ts';
import { explainSystemError } from './failures.ts';

export interface WorkspacePaths {
  root: string;
  databases: Record<DatabaseName, string>;
  /** Media, by hash. */
  blobs: string;
  /** Where add-ons go unless a real site's folder is attached. */
  ownSite: string;
  /** The backups made before upgrades, and what restores have replaced. */
  backups: string;
  /** Safe to delete: everything in it can be worked out again. */
  cache: string;
  /** Files on their way from or to a browser. */
  transfers: string;
  log: string;
}

/** One thread's view of a workspace folder. */
export interface Workspace extends Readonly<Record<DatabaseName, Database>> {
  readonly paths: WorkspacePaths;
  close(): void;
}

/** For what has to work even when the audience's database is damaged. */
export type SiteSide = Pick<Workspace, 'site' | 'paths'>;

export type Migrations = Record<DatabaseName, readonly Migration[]>;

export function databaseFile(root: string, name: DatabaseName): string {
  return join(root, `${name}.db`);
}

export function workspacePaths(folder: string): WorkspacePaths {
  const root = resolve(folder);
  return {
    root,
    databases: { site: databaseFile(root, 'site'), audience: databaseFile(root, 'audience') },
    blobs: join(root, 'blobs'),
    ownSite: join(root, 'site'),
    backups: join(root, 'backups'),
    cache: join(root, 'cache'),
    transfers: join(root, 'cache', 'transfers'),
    log: join(root, 'sitedeck.log'),
  };
}

/** Opens the workspace in a folder, creating or upgrading it as needed. If `beforeUpgrade` throws, it stays as it was. */
export async function openWorkspace(
  folder: string,
  migrations: Migrations,
  beforeUpgrade?: (outdated: Workspace) => Promise<void>,
): Promise<Workspace> {
  const paths = workspacePaths(folder);
  const opened = new Map<DatabaseName, Database>();
  const close = (): void => {
    for (const db of opened.values()) db.close();
  };
  let place = paths.root;

  function open(name: DatabaseName): Database {
    place = paths.databases[name];
    const db = opened.get(name) ?? connectAsAllowed(place);
    opened.set(name, db);
    return db;
  }

  const workspace = (): Workspace => ({ paths, site: open('site'), audience: open('audience'), close });

  try {
    mkdirSync(paths.root, { recursive: true });
    // Both are checked before either is made or upgraded, so that a refused workspace stays as it was.
    for (const name of DATABASE_NAMES.filter((each) => hasBytes(paths.databases[each]))) {
      const db = open(name);
      await retryWhileBusy(db, () => checkFormat(db, migrations[name]));
    }
    const [lost] = lostDatabases(paths, opened);
    if (lost) {
      throw new CodedError(
        'storage',
        `${paths.databases[lost]} is missing or empty, though the workspace has had it. Put it back, or restore a backup with "sitedeck restore FILE".`,
      );
    }
    const formats = DATABASE_NAMES.map((name) => {
      const db = opened.get(name);
      return { has: db ? formatVersionOf(db) : 0, needs: migrations[name].length };
    });
    // One that has never had both databases holds nothing yet.
    if (formats.every(({ has }) => has > 0) && formats.some(({ has, needs }) => has < needs))
      await beforeUpgrade?.(workspace());
    for (const name of DATABASE_NAMES) {
      const db = open(name);
      await retryWhileBusy(db, () => {
        if (!db.readonly) db.pragma('journal_mode = WAL');
        // In WAL mode anything less can lose acknowledged writes in a power cut.
        db.pragma('synchronous = FULL');
        // Tracking changes the same pages again and again, and a longer log has them copied back less often.
        db.pragma('wal_autocheckpoint = 16000');
        // A statement with triggers keeps a journal of its own, which would otherwise be a file.
        if (name === 'site') db.pragma('temp_store = MEMORY');
        migrate(db, migrations[name]);
      });
    }
    return workspace();
  } catch (error) {
    close();
    const cause = explainSystemError(error);
    if (!cause) throw error;
    const isDamaged = /^SQLITE_(CORRUPT|NOTADB)/.test(sqliteCodeOf(error) ?? '');
    const advice = isDamaged
      ? ' "sitedeck check" tells more, and "sitedeck restore FILE" brings a backup back.'
      : '';
    throw new CodedError(cause.code, `Cannot open ${place}: ${cause.reason}.${advice}`);
  }
}

import { DATABASE_NAMES } from '#shared/channels/channel.ts';
import { type Database, sqliteCodeOf } from './database/database.ts';
import { retryWhileBusy } from './database/write-lock.ts';
import type { Task } from './execute.ts';
import type { Log } from './log.ts';
import type { Workspace } from './workspace.ts';

/** Writes a call's entries in the audit log, given what the call answered. */
type WriteEntries = (db: Database, output: unknown) => void;

/** Is asked just before a handler runs. Null for a call that leaves no entry. */
export type Auditor = (task: Task) => WriteEntries | null;

/**
 * For a call that has no transaction of its own, such as an export. It takes whichever database is free.
 * A failure is only logged: data has to get out of a workspace that is read-only or on a full disk.
 */
export async function auditRead(
  workspace: Workspace,
  write: (db: Database) => void,
  log: Log,
): Promise<void> {
  const writeToEither = (): void => {
    for (const name of DATABASE_NAMES) {
      try {
        workspace[name].transaction(write).immediate(workspace[name]);
        return;
      } catch (error) {
        if (name === DATABASE_NAMES.at(-1) || !sqliteCodeOf(error)?.startsWith('SQLITE_BUSY')) throw error;
      }
    }
  };
  await retryWhileBusy(workspace.site, writeToEither).catch(log);
}

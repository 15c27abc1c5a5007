import { basename } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Database } from '#core/database/database.ts';
import { hasBytes, lostDatabases } from '#core/database/loss.ts';
import { checkFormat, formatVersionOf } from '#core/database/migrate.ts';
import { connectAsAllowed, requireUnchanged } from '#core/database/read-only.ts';
import { retryWhileBusy } from '#core/database/write-lock.ts';
import type { Inspection, Supervisor } from '#core/inspection.ts';
import type { Migrations, WorkspacePaths } from '#core/workspace.ts';
import type { CheckProblem, CheckReport, Damage } from '#shared/admin/check.ts';
import { DATABASE_NAMES, type DatabaseName } from '#shared/channels/channel.ts';
import words from '../../../resources/locales/en/backup.json' with { type: 'json' };
import { findBrokenKeys, findRuin, ruinShownBy } from './databases.ts';

/** What a sound workspace looks like. */
export interface Standard {
  migrations: Migrations;
  inspections: Inspection[];
}

/** Looks for damage on connections of its own, so it also works on a workspace that cannot be opened. */
export async function findDamage(
  paths: WorkspacePaths,
  { migrations, inspections }: Standard,
  supervisor: Supervisor,
): Promise<CheckReport> {
  const found: Damage[] = [];
  const sound = new Map<DatabaseName, Database>();
  const fileOf = (name: DatabaseName): string => basename(paths.databases[name]);

  function giveUp(name: DatabaseName, ruin: Damage): void {
    found.push(ruin);
    sound.get(name)?.close();
    sound.delete(name);
  }

  async function attempt(name: DatabaseName, look: () => Promise<unknown> | undefined): Promise<void> {
    // On the command line, this is where Ctrl+C gets through.
    await nextTurn();
    supervisor.throwIfCancelled();
    try {
      await look();
    } catch (error) {
      giveUp(name, ruinShownBy(error, fileOf(name)));
    }
  }

  try {
    for (const name of DATABASE_NAMES.filter((each) => hasBytes(paths.databases[each]))) {
      await attempt(name, async () => {
        supervisor.progress({ step: 'checking', subject: fileOf(name) });
        const db = connectAsAllowed(paths.databases[name]);
        sound.set(name, db);
        await retryWhileBusy(db, () => checkFormat(db, migrations[name]));
        const ruin = findRuin(db, fileOf(name), migrations[name]);
        if (ruin) giveUp(name, ruin);
        else found.push(...findBrokenKeys(db, fileOf(name)));
      });
    }
    for (const name of lostDatabases(paths, sound)) {
      giveUp(name, { area: 'database', kind: 'lostDatabase', remedy: 'restore', subject: fileOf(name) });
    }
    for (const [done, { database, since = 1, run }] of inspections.entries()) {
      const db = sound.get(database);
      if (!db || formatVersionOf(db) < since) continue;
      await attempt(database, async () => {
        supervisor.progress({ step: 'checking', done, total: inspections.length });
        for (const damage of await run(db, paths, supervisor)) found.push(damage);
      });
    }
    for (const db of sound.values()) requireUnchanged(db);
    return { problems: found.map(inEnglish) };
  } finally {
    for (const db of sound.values()) db.close();
  }
}

function inEnglish(damage: Damage): CheckProblem {
  const text = `${words.problems[damage.kind]} ${words.remedies[damage.remedy]}`;
  return { ...damage, message: text.replace(/{{(\w+)}}/g, (_, field: keyof Damage) => `${damage[field]}`) };
}

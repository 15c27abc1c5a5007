import type { Database } from '#core/database/database.ts';
import type { Call } from '#core/feature.ts';
import type { Cell } from '#core/files/table/table.ts';
import { refuseOversize, writeTable } from '#core/files/table/write-table.ts';
import type { Profile } from '#shared/audience/profile.ts';
import type { FileTarget, TableFormat } from '#shared/files.ts';
import { readProfiles } from '../../profiles/read-profiles.ts';
import { columnsFor } from './columns.ts';

const BATCH = 1000;

/** Reads the profiles twice, for their columns and for their rows, and holds only their ids. */
export async function exportProfiles(
  db: Database,
  selectIds: () => number[],
  { format, target }: { format: TableFormat; target: FileTarget },
  call: Call,
): Promise<{ count: number; warnings: string[] }> {
  const path = call.createFile(target);
  // One snapshot from the first row to the last, whatever is written meanwhile. A job has its own connection.
  db.exec('SAVEPOINT export');
  try {
    const ids = selectIds();
    refuseOversize(format, ids.length, 0);

    function* profiles(step: 'reading' | 'writing'): Generator<Profile> {
      for (let done = 0; done < ids.length; done += BATCH) {
        call.progress({ step, done: done + (step === 'writing' ? ids.length : 0), total: 2 * ids.length });
        yield* readProfiles(db, ids.slice(done, done + BATCH));
      }
    }
    const columns = columnsFor(profiles('reading'));
    function* rows(): Generator<Cell[]> {
      for (const profile of profiles('writing')) yield columns.cellsOf(profile);
    }

    const { count, warnings } = await writeTable(path, format, { headers: columns.headers, rows: rows() });
    return { count, warnings: [...columns.warnings, ...warnings] };
  } finally {
    db.exec('RELEASE export');
  }
}

import { connect } from '#core/database/database.ts';
import { databaseFile } from '#core/workspace.ts';
import { recordEntry } from '../audit/record.ts';
import type { Manifest } from './manifest.ts';

/** Who restores, and when. */
export interface Arrival {
  actor: string;
  now: Date;
}

/** The only two ways in which a restored workspace differs from the one that was backed up. */
export function prepareForArrival(
  folder: string,
  fileName: string,
  { madeAt }: Manifest,
  { actor, now }: Arrival,
): void {
  const site = connect(databaseFile(folder, 'site'));
  // Earlier formats have neither table.
  const has = (table: string): unknown =>
    site.prepare('SELECT 1 FROM sqlite_schema WHERE name = ?').get(table);
  try {
    site.pragma('synchronous = FULL');
    // Someone may have signed out, or been thrown out, since the backup was made.
    if (has('sign_ins')) site.exec('DELETE FROM sign_ins');
    if (has('audit_log')) {
      const entry = { action: 'backup.restore', subject: fileName, details: { time: madeAt } };
      recordEntry(site, { at: now, actor, area: 'admin', ...entry });
    }
  } finally {
    site.close();
  }
}

import { type Database, sql } from '#core/database/database.ts';
import type { ManualStep } from '#shared/addons/plan.ts';
import type { Folder } from '../folders.ts';
import type { Release } from '../packages/release.ts';
import type { Layout, ScaffoldingKind } from './ledger.ts';

interface LedgerEntry {
  release: Release;
  sha256: string;
  framework: string;
  layout: Layout;
  removalSteps: ManualStep[];
  requested: boolean;
  files: { path: string; sha256: string }[];
}

/** Changes one site's ledger, inside the caller's transaction. */
export class LedgerWriter {
  readonly #db: Database;
  readonly #siteId: number;

  constructor(db: Database, site: Folder) {
    this.#db = db;
    this.#siteId = this.#idFrom(
      'INSERT INTO addon_sites (folder) VALUES (?) ON CONFLICT DO UPDATE SET folder = folder RETURNING id',
      site.stored,
    );
  }

  /** Adds a package, or puts it in the place of its other version. */
  put(entry: LedgerEntry, by: string, now: Date): void {
    const packageId = this.#idFrom(
      `INSERT INTO addon_packages
         (site_id, key, manifest, sha256, framework, layout, removal_steps, requested, installed_at, installed_by)
       VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
       ON CONFLICT DO UPDATE SET
         manifest = excluded.manifest, sha256 = excluded.sha256, framework = excluded.framework,
         layout = excluded.layout, removal_steps = excluded.removal_steps, requested = excluded.requested,
         installed_at = excluded.installed_at, installed_by = excluded.installed_by
       RETURNING id`,
      this.#siteId,
      entry.release.key,
      JSON.stringify(entry.release.manifest),
      entry.sha256,
      entry.framework,
      JSON.stringify(entry.layout),
      JSON.stringify(entry.removalSteps),
      Number(entry.requested),
      now.toISOString(),
      by,
    );
    sql(this.#db, 'DELETE FROM addon_file_owners WHERE package_id = ?').run(packageId);
    for (const { path, sha256 } of entry.files) {
      const fileId = this.#idFrom(
        `INSERT INTO addon_files (site_id, path, sha256) VALUES (?, ?, ?)
         ON CONFLICT DO UPDATE SET sha256 = excluded.sha256 RETURNING id`,
        this.#siteId,
        path,
        sha256,
      );
      sql(this.#db, 'INSERT OR IGNORE INTO addon_file_owners VALUES (?, ?)').run(fileId, packageId);
    }
  }

  remove(key: string): void {
    this.#run('DELETE FROM addon_packages WHERE site_id = ? AND key = ?', key);
  }

  markRequested(key: string): void {
    this.#run('UPDATE addon_packages SET requested = 1 WHERE site_id = ? AND key = ?', key);
  }

  forgetUnownedFiles(): void {
    this.#run(
      `DELETE FROM addon_files
       WHERE site_id = ? AND NOT EXISTS (SELECT 1 FROM addon_file_owners WHERE file_id = addon_files.id)`,
    );
  }

  addScaffolding(path: string, kind: ScaffoldingKind): void {
    this.#run('INSERT OR REPLACE INTO addon_scaffolding VALUES (?, ?, ?)', path, kind);
  }

  removeScaffolding(path: string): void {
    this.#run('DELETE FROM addon_scaffolding WHERE site_id = ? AND path = ?', path);
  }

  #run(statement: string, ...values: string[]): void {
    sql(this.#db, statement).run(this.#siteId, ...values);
  }

  #idFrom(statement: string, ...values: (string | number)[]): number {
    const row = sql<{ id: number }>(this.#db, statement).get(...values);
    if (!row) throw new Error('The statement returned no id.');
    return row.id;
  }
}

import { type Database, sql } from '#core/database/database.ts';
import type { ManualStep } from '#shared/addons/plan.ts';
import type { Folder } from '../folders.ts';
import { type Release, releaseOf } from '../packages/release.ts';

/** How a package lies in the site. It is stored as JSON: only add fields. */
export type Layout =
  /** As Visual Studio installs it: content at its site-relative path, assemblies in bin. */
  | { style: 'project' }
  /** As EPiServer 7's add-on store does: a folder of its own in `modules`, and a copy in `repository`. */
  | { style: 'module'; modules: string; repository: string };

export interface InstalledRelease extends Release {
  /** Of the .nupkg that it came from. */
  sha256: string;
  layout: Layout;
  removalSteps: ManualStep[];
  requested: boolean;
  enabled: boolean;
  installedAt: string;
}

interface OwnedFile {
  path: string;
  /** Of the bytes that were written. Other bytes mean that someone has edited the file. */
  sha256: string;
  /** Package keys. */
  owners: string[];
}

export type ScaffoldingKind = 'folder' | 'list';

/** What Sitedeck has put in one site. */
export interface Ledger {
  /** By key, in the order they were installed. */
  packages: Map<string, InstalledRelease>;
  /** By path in lower case. */
  files: Map<string, OwnedFile>;
  scaffolding: Map<string, ScaffoldingKind>;
}

interface PackageRow {
  manifest: string;
  sha256: string;
  framework: string;
  layout: string;
  removal_steps: string;
  requested: number;
  enabled: number;
  installed_at: string;
}

const OF_SITE = 'site_id = (SELECT id FROM addon_sites WHERE folder = ?)';

export function readLedger(db: Database, site: Folder): Ledger {
  // One transaction, so that another process's install is seen whole or not at all.
  return db.transaction(() => ({
    packages: readInstalled(db, site),
    files: readFiles(db, site),
    scaffolding: new Map(
      sql<{ path: string; kind: ScaffoldingKind }>(
        db,
        `SELECT path, kind FROM addon_scaffolding WHERE ${OF_SITE}`,
      )
        .all(site.stored)
        .map(({ path, kind }) => [path, kind]),
    ),
  }))();
}

export function readInstalled(db: Database, site: Folder): Map<string, InstalledRelease> {
  const rows = sql<PackageRow>(db, `SELECT * FROM addon_packages WHERE ${OF_SITE} ORDER BY id`).all(
    site.stored,
  );
  const releases = rows.map((row) => ({
    ...releaseOf(JSON.parse(row.manifest), row.framework),
    sha256: row.sha256,
    layout: JSON.parse(row.layout),
    removalSteps: JSON.parse(row.removal_steps),
    requested: row.requested === 1,
    enabled: row.enabled === 1,
    installedAt: row.installed_at,
  }));
  return new Map(releases.map((release) => [release.key, release]));
}

function readFiles(db: Database, site: Folder): Map<string, OwnedFile> {
  const rows = sql<{ path: string; sha256: string; owners: string }>(
    db,
    `SELECT file.path, file.sha256, json_group_array(package.key) AS owners
     FROM addon_files file
     JOIN addon_file_owners ON file_id = file.id
     JOIN addon_packages package ON package.id = package_id
     WHERE file.${OF_SITE} GROUP BY file.id`,
  ).all(site.stored);
  return new Map(rows.map((row) => [row.path.toLowerCase(), { ...row, owners: JSON.parse(row.owners) }]));
}

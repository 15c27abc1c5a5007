/**
 * Folders inside the workspace are stored relative to it. What is installed is not here: each site
 * holds its own ledger.
 */
export const addonsSchema = `
  CREATE TABLE addon_feeds (id INTEGER PRIMARY KEY, folder TEXT NOT NULL UNIQUE) STRICT;

  CREATE TABLE addon_changes (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    site TEXT NOT NULL,
    -- The journal's. A journal whose token is not here belongs to a change that never committed.
    token TEXT NOT NULL,
    kind TEXT NOT NULL,
    made_at TEXT NOT NULL,
    made_by TEXT NOT NULL,
    steps TEXT NOT NULL,
    -- What a rollback needs. Only a site's last change has it.
    undo TEXT
  ) STRICT;
  CREATE INDEX addon_changes_by_site ON addon_changes (site, id);
`;

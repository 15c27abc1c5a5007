/** Folders inside the workspace are stored relative to it. Paths inside a site are relative to the site. */
export const addonsSchema = `
  CREATE TABLE addon_feeds (id INTEGER PRIMARY KEY, folder TEXT NOT NULL UNIQUE) STRICT;

  CREATE TABLE addon_sites (id INTEGER PRIMARY KEY, folder TEXT NOT NULL UNIQUE) STRICT;

  CREATE TABLE addon_packages (
    id INTEGER PRIMARY KEY,
    site_id INTEGER NOT NULL REFERENCES addon_sites,
    key TEXT NOT NULL,
    manifest TEXT NOT NULL,
    -- Of the .nupkg that it came from.
    sha256 TEXT NOT NULL,
    framework TEXT NOT NULL,
    layout TEXT NOT NULL,
    removal_steps TEXT NOT NULL,
    requested INTEGER NOT NULL,
    enabled INTEGER NOT NULL DEFAULT 1,
    installed_at TEXT NOT NULL,
    installed_by TEXT NOT NULL,
    UNIQUE (site_id, key)
  ) STRICT;

  CREATE TABLE addon_files (
    id INTEGER PRIMARY KEY,
    site_id INTEGER NOT NULL REFERENCES addon_sites,
    path TEXT NOT NULL COLLATE NOCASE,
    sha256 TEXT NOT NULL,
    UNIQUE (site_id, path)
  ) STRICT;

  -- Two add-ons can bring the same file. It stays until the last of them goes.
  CREATE TABLE addon_file_owners (
    file_id INTEGER NOT NULL REFERENCES addon_files ON DELETE CASCADE,
    package_id INTEGER NOT NULL REFERENCES addon_packages ON DELETE CASCADE,
    PRIMARY KEY (file_id, package_id)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX addon_file_owners_by_package ON addon_file_owners (package_id);

  -- Folders and EPiServer's lists that the site did not have before. They go when they are empty.
  CREATE TABLE addon_scaffolding (
    site_id INTEGER NOT NULL REFERENCES addon_sites,
    path TEXT NOT NULL,
    kind TEXT NOT NULL CHECK (kind IN ('folder', 'list')),
    PRIMARY KEY (site_id, path)
  ) STRICT, WITHOUT ROWID;
`;

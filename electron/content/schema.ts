import { SystemNodes } from '#shared/content/model.ts';

const { root, globalAssets, contentAssets, trash } = SystemNodes;

/** Packages exactly as they came. Editing never touches these tables. */
const archive = `
  CREATE TABLE content_packages (
    id INTEGER PRIMARY KEY,
    hash TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    imported_at TEXT NOT NULL,
    imported_by TEXT NOT NULL,
    -- epix.xml, deflated, with an empty <record /> in the place of each record
    outline BLOB
  ) STRICT;

  CREATE TABLE content_package_entries (
    package_id INTEGER NOT NULL REFERENCES content_packages ON DELETE CASCADE,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    -- null for a folder, and for epix.xml, which is kept as outline and records
    blob_hash TEXT,
    PRIMARY KEY (package_id, position)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE content_records (
    id INTEGER PRIMARY KEY,
    hash BLOB NOT NULL UNIQUE,
    deflated_xml BLOB NOT NULL
  ) STRICT;

  CREATE TABLE content_package_records (
    package_id INTEGER NOT NULL REFERENCES content_packages ON DELETE CASCADE,
    position INTEGER NOT NULL,
    record_id INTEGER NOT NULL REFERENCES content_records,
    PRIMARY KEY (package_id, position)
  ) STRICT, WITHOUT ROWID;
`;

const catalogues = `
  CREATE TABLE content_types (
    id INTEGER PRIMARY KEY,
    guid TEXT UNIQUE,
    name TEXT NOT NULL,
    display_name TEXT,
    description TEXT,
    is_derived INTEGER NOT NULL DEFAULT 1,
    properties TEXT NOT NULL DEFAULT '[]'
  ) STRICT;
  CREATE INDEX content_types_by_name ON content_types (name);

  CREATE TABLE content_categories (
    id INTEGER PRIMARY KEY,
    path TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    description TEXT,
    sort_order INTEGER NOT NULL DEFAULT 0
  ) STRICT;

  CREATE TABLE content_languages (id INTEGER PRIMARY KEY, code TEXT NOT NULL UNIQUE) STRICT;

  CREATE TABLE content_files (
    address TEXT PRIMARY KEY,
    hash TEXT NOT NULL,
    bytes INTEGER NOT NULL
  ) STRICT, WITHOUT ROWID;
`;

/**
 * An item has a branch for each language, and a branch has versions. What has no language has one
 * branch, named ''. No path is stored, so moving a subtree changes one row.
 */
const tree = `
  CREATE TABLE content_items (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    guid TEXT NOT NULL UNIQUE,
    parent_id INTEGER REFERENCES content_items,
    -- the parent that its package names, for as long as the workspace lacks it
    awaited_parent_guid TEXT,
    kind TEXT NOT NULL,
    type_id INTEGER NOT NULL REFERENCES content_types,
    master_language TEXT NOT NULL,
    child_order TEXT NOT NULL,
    sort_index INTEGER NOT NULL,
    sort_key TEXT NOT NULL DEFAULT '',
    child_count INTEGER NOT NULL DEFAULT 0,
    record_id INTEGER REFERENCES content_records
  ) STRICT;
  CREATE INDEX content_items_in_order ON content_items (parent_id, sort_key);
  CREATE INDEX content_items_awaiting ON content_items (awaited_parent_guid)
    WHERE awaited_parent_guid IS NOT NULL;

  CREATE TABLE content_versions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    item_id INTEGER NOT NULL REFERENCES content_items ON DELETE CASCADE,
    language TEXT NOT NULL,
    status TEXT,
    revision INTEGER NOT NULL DEFAULT 1,
    -- written in this workspace rather than imported
    is_local INTEGER NOT NULL DEFAULT 0,
    name TEXT NOT NULL,
    segment TEXT,
    created_at TEXT,
    changed_at TEXT,
    saved_at TEXT,
    saved_by TEXT NOT NULL DEFAULT '',
    start_publish TEXT,
    stop_publish TEXT,
    file_address TEXT,
    -- a translation holds only its language-specific values
    properties TEXT NOT NULL DEFAULT '[]'
  ) STRICT;
  CREATE INDEX content_versions_by_item ON content_versions (item_id, language);
  CREATE UNIQUE INDEX content_versions_published ON content_versions (item_id, language)
    WHERE status = 'Published';

  CREATE TABLE content_branches (
    id INTEGER PRIMARY KEY,
    item_id INTEGER NOT NULL REFERENCES content_items ON DELETE CASCADE,
    language TEXT NOT NULL,
    primary_version_id INTEGER NOT NULL REFERENCES content_versions,
    -- of the values last imported, to tell whether a package brings anything new
    imported_hash TEXT,
    -- copies, so that each step of an address is one look-up
    parent_id INTEGER,
    segment TEXT,
    folded_segment TEXT,
    UNIQUE (item_id, language)
  ) STRICT;
  CREATE INDEX content_branches_by_segment ON content_branches (parent_id, folded_segment);
  CREATE INDEX content_branches_by_version ON content_branches (primary_version_id);

  -- A row for each branch, under the branch's id.
  CREATE VIRTUAL TABLE content_search USING fts5 (
    name, content = '', contentless_delete = 1, tokenize = 'unicode61 remove_diacritics 2'
  );

  CREATE TRIGGER content_item_added AFTER INSERT ON content_items BEGIN
    UPDATE content_items SET child_count = child_count + 1 WHERE id = new.parent_id;
  END;
  CREATE TRIGGER content_item_moved AFTER UPDATE OF parent_id ON content_items
  WHEN new.parent_id IS NOT old.parent_id BEGIN
    UPDATE content_items SET child_count = child_count - 1 WHERE id = old.parent_id;
    UPDATE content_items SET child_count = child_count + 1 WHERE id = new.parent_id;
    UPDATE content_branches SET parent_id = new.parent_id WHERE item_id = new.id;
  END;
`;

const systemNodes = `
  INSERT INTO content_types (id, guid, name) VALUES
    (1, '3fa7d9e7-877b-11d3-827c-00a024cacfcb', 'SysRoot'),
    (2, '52f8d1e9-6d87-4db6-a465-41890289fb78', 'SysContentFolder'),
    (3, '4eea90cd-4210-4115-a399-6d6915554e10', 'SysRecycleBin');

  INSERT INTO content_items (id, guid, parent_id, kind, type_id, master_language, child_order, sort_index, sort_key)
  VALUES
    (${root.id}, '${root.guid}', NULL, 'system', 1, '', 'Index', 100, '2'),
    (${globalAssets.id}, '${globalAssets.guid}', ${root.id}, 'system', 2, '', 'Alphabetical', 100, '2'),
    (${contentAssets.id}, '${contentAssets.guid}', ${root.id}, 'system', 2, '', 'Alphabetical', 100, '2'),
    (${trash.id}, '${trash.guid}', ${root.id}, 'system', 3, '', 'Alphabetical', 100, '2');

  INSERT INTO content_versions (item_id, language, name) VALUES
    (${root.id}, '', 'Root'),
    (${globalAssets.id}, '', 'Global assets'),
    (${contentAssets.id}, '', 'Content assets'),
    (${trash.id}, '', 'Trash');

  INSERT INTO content_branches (item_id, language, primary_version_id)
  SELECT item_id, language, id FROM content_versions;
`;

export const contentSchema = archive + catalogues + tree + systemNodes;

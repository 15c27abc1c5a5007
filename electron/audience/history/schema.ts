/**
 * What an import made is two ranges of ids, and only what it changed is copied. `imports`, `undo_profiles`
 * and `live_changes` also name every profile that has changed, for a reader that knows the last ids it saw.
 */
export const historySchema = `
  CREATE TABLE imports (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    kind TEXT NOT NULL CHECK (kind IN ('profiles', 'events')),
    scope TEXT NOT NULL,
    imported_by TEXT NOT NULL,
    imported_at INTEGER NOT NULL,
    undone_by TEXT,
    undone_at INTEGER,
    files TEXT NOT NULL DEFAULT '[]',
    counts TEXT NOT NULL DEFAULT '{}',
    -- The highest ids before and after it.
    profiles_before INTEGER NOT NULL,
    profiles_after INTEGER,
    events_before INTEGER NOT NULL,
    events_after INTEGER,
    -- Deflated, a byte for each earlier profile: not 0 if a row reached it, even if that changed nothing.
    reached BLOB
  ) STRICT;

  CREATE TABLE import_problems (
    import_id INTEGER NOT NULL REFERENCES imports,
    number INTEGER NOT NULL,
    -- A position in the import's files.
    file INTEGER NOT NULL,
    line INTEGER NOT NULL,
    message TEXT NOT NULL,
    -- Whose row it was, since the message may quote it.
    profile_id INTEGER,
    PRIMARY KEY (import_id, number)
  ) STRICT, WITHOUT ROWID;

  -- Profiles as they were before an import first changed them.
  CREATE TABLE undo_profiles (
    import_id INTEGER NOT NULL REFERENCES imports,
    devices TEXT NOT NULL,
    id INTEGER NOT NULL, scope_id INTEGER, first_seen INTEGER, last_seen INTEGER, visits INTEGER,
    updated_at INTEGER, contact_flags INTEGER, country_key TEXT, search_text TEXT, name_key TEXT,
    email_key TEXT, guid TEXT, row_key TEXT, name TEXT, manager TEXT, info TEXT, payload TEXT,
    visitor_groups TEXT, stated_visits INTEGER, stated_until INTEGER,
    UNIQUE (import_id, id)
  ) STRICT;

  -- Whose earlier events were, before a merge moved them.
  CREATE TABLE undo_events (
    import_id INTEGER NOT NULL REFERENCES imports,
    id INTEGER NOT NULL,
    profile_id INTEGER NOT NULL,
    PRIMARY KEY (import_id, id)
  ) STRICT, WITHOUT ROWID;

  -- Changes to profiles by anything but an import. Between two imports, only the latest of each kind is kept.
  CREATE TABLE live_changes (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    profile_id INTEGER NOT NULL,
    kind TEXT NOT NULL,
    after_import INTEGER NOT NULL,
    changed_by TEXT NOT NULL,
    changed_at INTEGER NOT NULL,
    UNIQUE (profile_id, kind, after_import)
  ) STRICT;
`;

/** Every column of `profiles`, as `undo_profiles` has them too. */
export const PROFILE_COLUMNS = `id, scope_id, first_seen, last_seen, visits, updated_at, contact_flags,
  country_key, search_text, name_key, email_key, guid, row_key, name, manager, info, payload,
  visitor_groups, stated_visits, stated_until`;

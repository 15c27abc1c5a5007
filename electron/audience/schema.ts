/** Times are milliseconds since 1970 in UTC. Columns of JSON hold objects in Profile Store's spelling. */
export const audienceSchema = `
  CREATE TABLE scopes (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL UNIQUE COLLATE NOCASE
  ) STRICT;
  INSERT INTO scopes (name) VALUES ('default');

  CREATE TABLE profiles (
    -- Dense and never used twice: an id can index an array, and an import's new profiles are a range.
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    scope_id INTEGER NOT NULL REFERENCES scopes,
    first_seen INTEGER,
    last_seen INTEGER CHECK (first_seen <= last_seen),
    visits INTEGER NOT NULL,
    updated_at INTEGER NOT NULL,

    -- Derived from the name and info on every write. They come early, where a scan reaches them soonest.
    contact_flags INTEGER NOT NULL,
    country_key TEXT,
    search_text TEXT NOT NULL,
    name_key TEXT,
    email_key TEXT,

    guid TEXT NOT NULL UNIQUE,
    -- Recognises an imported row that had neither an email nor an id, when it comes again.
    row_key TEXT,
    name TEXT,
    manager TEXT,
    info TEXT NOT NULL,
    payload TEXT
  ) STRICT;
  CREATE UNIQUE INDEX profiles_by_email ON profiles (email_key, scope_id) WHERE email_key IS NOT NULL;
  CREATE UNIQUE INDEX profiles_by_row_key ON profiles (row_key, scope_id) WHERE row_key IS NOT NULL;
  CREATE INDEX profiles_by_last_seen ON profiles (last_seen);
  CREATE INDEX profiles_by_facets ON profiles (country_key, contact_flags, last_seen);

  CREATE TABLE devices (
    scope_id INTEGER NOT NULL REFERENCES scopes,
    device TEXT NOT NULL,
    profile_id INTEGER NOT NULL REFERENCES profiles,
    PRIMARY KEY (scope_id, device)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX devices_by_profile ON devices (profile_id);

  CREATE TABLE event_types (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL UNIQUE
  ) STRICT;

  CREATE TABLE events (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    profile_id INTEGER NOT NULL REFERENCES profiles,
    time INTEGER NOT NULL,
    type_id INTEGER NOT NULL REFERENCES event_types,
    -- As it was sent. A merge changes an event's profile, and nothing else about it.
    device TEXT NOT NULL,
    value TEXT,
    page_uri TEXT,
    page_title TEXT,
    payload TEXT
  ) STRICT;
  CREATE INDEX events_by_profile ON events (profile_id, time, type_id);

  CREATE TABLE payload_fields (
    id INTEGER PRIMARY KEY,
    -- 0 for the payloads of profiles.
    event_type_id INTEGER NOT NULL,
    path TEXT NOT NULL,
    kind TEXT NOT NULL,
    UNIQUE (event_type_id, path, kind)
  ) STRICT;
`;

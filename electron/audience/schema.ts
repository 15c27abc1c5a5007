/** Times are milliseconds since 1970 in UTC. Columns of JSON hold objects in Profile Store's spelling. */
export const audienceSchema = `
  CREATE TABLE scopes (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL UNIQUE COLLATE NOCASE,
    description TEXT,
    -- Made because data named it, and so removed when undoing an import leaves it empty.
    is_implied INTEGER NOT NULL CHECK (is_implied IN (0, 1))
  ) STRICT;
  INSERT INTO scopes (name, is_implied) VALUES ('default', 0);

  CREATE TABLE blacklist (
    id INTEGER PRIMARY KEY,
    guid TEXT NOT NULL UNIQUE,
    -- Both in lower case. An empty scope stands for every scope.
    email TEXT NOT NULL,
    scope TEXT NOT NULL,
    added_by TEXT NOT NULL,
    added_at INTEGER NOT NULL,
    UNIQUE (email, scope)
  ) STRICT;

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
    payload TEXT,
    visitor_groups TEXT,
    -- A number of visits that a source gave, and the time up to which it counted them.
    stated_visits INTEGER,
    stated_until INTEGER
  ) STRICT;
  CREATE UNIQUE INDEX profiles_by_email ON profiles (email_key, scope_id) WHERE email_key IS NOT NULL;
  CREATE UNIQUE INDEX profiles_by_row_key ON profiles (row_key, scope_id) WHERE row_key IS NOT NULL;
  CREATE INDEX profiles_by_last_seen ON profiles (last_seen);
  CREATE INDEX profiles_by_facets ON profiles (country_key, contact_flags, last_seen);

  -- Profiles that turned out to be someone else, who may in turn have been merged into a third.
  CREATE TABLE merged_profiles (
    id INTEGER PRIMARY KEY,
    guid TEXT NOT NULL UNIQUE,
    survivor_id INTEGER NOT NULL,
    -- 0 if no import merged them.
    import_id INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX merged_profiles_by_survivor ON merged_profiles (survivor_id);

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
    payload TEXT,
    -- A hash of the five columns above. It recognises an imported event when it comes again.
    fingerprint INTEGER NOT NULL,
    track_id TEXT,
    remote_address TEXT,
    country_code TEXT,
    user_name TEXT,
    user_email TEXT,
    user_info TEXT
  ) STRICT;
  CREATE INDEX events_by_profile ON events (profile_id, time, type_id, fingerprint);
  CREATE INDEX events_by_device ON events (device);
  CREATE INDEX events_by_email ON events (user_email COLLATE NOCASE) WHERE user_email IS NOT NULL;
  CREATE INDEX events_by_track_id ON events (track_id, device) WHERE track_id IS NOT NULL;

  CREATE TABLE payload_fields (
    id INTEGER PRIMARY KEY,
    -- 0 for the payloads of profiles.
    event_type_id INTEGER NOT NULL,
    path TEXT NOT NULL,
    kind TEXT NOT NULL,
    -- Each import notes its own fields, so that undoing it takes no other's away. 0 for any other write.
    import_id INTEGER NOT NULL,
    UNIQUE (event_type_id, path, kind, import_id)
  ) STRICT;
`;

export const segmentsSchema = `
  CREATE TABLE segments (
    id INTEGER PRIMARY KEY,
    guid TEXT NOT NULL UNIQUE,
    -- Not unique: Profile Store's API allows equal names.
    name TEXT NOT NULL,
    description TEXT,
    -- Any text, as in the API, where a scope that does not exist is an empty one.
    scope TEXT,
    manager TEXT,
    origin TEXT NOT NULL DEFAULT 'console' CHECK (origin IN ('console', 'api')),

    -- The rule, in one of four forms.
    profile_filter TEXT,
    condition TEXT,
    profile_query TEXT,
    filters TEXT,

    matching_profiles INTEGER NOT NULL DEFAULT 0,
    personalization INTEGER NOT NULL CHECK (personalization IN (0, 1)),
    archived INTEGER NOT NULL CHECK (archived IN (0, 1)),
    favored_by TEXT NOT NULL DEFAULT '[]',
    version INTEGER NOT NULL,
    created_at INTEGER NOT NULL,
    modified_at INTEGER NOT NULL,
    CHECK (coalesce(profile_filter, condition, profile_query, filters) IS NOT NULL)
  ) STRICT;

  CREATE TABLE segment_changes (
    segment_guid TEXT NOT NULL REFERENCES segments (guid),
    version INTEGER NOT NULL,
    user TEXT NOT NULL,
    time INTEGER NOT NULL,
    -- The fields that changed, with their new values.
    fields TEXT NOT NULL,
    PRIMARY KEY (segment_guid, version)
  ) STRICT;
`;

export const definitionsSchema = `
  CREATE TABLE filter_definitions (
    id INTEGER PRIMARY KEY,
    guid TEXT NOT NULL UNIQUE COLLATE NOCASE,
    name TEXT NOT NULL UNIQUE COLLATE NOCASE,
    description TEXT,
    category TEXT,
    type TEXT NOT NULL CHECK (type IN ('Events', 'Profiles')),
    query TEXT NOT NULL,
    -- An object with the type of each parameter.
    parameters TEXT NOT NULL,
    version INTEGER NOT NULL,
    created_at INTEGER NOT NULL,
    modified_at INTEGER NOT NULL
  ) STRICT;
`;

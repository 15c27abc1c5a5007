export const accountsSchema = `
  ALTER TABLE users ADD COLUMN password_hash TEXT;
  ALTER TABLE users ADD COLUMN is_disabled INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE users ADD COLUMN last_sign_in_at TEXT;
  ALTER TABLE users ADD COLUMN last_address TEXT;

  -- Only the custom ones.
  CREATE TABLE roles (name TEXT PRIMARY KEY, permissions TEXT NOT NULL) STRICT;

  CREATE TABLE sign_ins (
    id TEXT PRIMARY KEY,
    user_id INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    secret_hash TEXT NOT NULL UNIQUE,
    address TEXT NOT NULL,
    agent TEXT NOT NULL,
    signed_in_at TEXT NOT NULL,
    last_seen_at TEXT NOT NULL
  ) STRICT;
  CREATE INDEX sign_ins_by_user ON sign_ins (user_id);
`;

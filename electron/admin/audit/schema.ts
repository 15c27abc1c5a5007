/** Both databases have this table, so that an entry commits with its change and waits for no other write. */
export const auditSchema = `
  CREATE TABLE audit_log (
    id INTEGER PRIMARY KEY,
    -- Milliseconds since 1970, of the last and the first of the calls that were merged into it.
    at INTEGER NOT NULL,
    since INTEGER NOT NULL,
    actor TEXT NOT NULL,
    addon TEXT,
    area TEXT NOT NULL,
    action TEXT NOT NULL,
    -- Its name at the time. A visitor's is never stored: it is looked up through the target.
    subject TEXT,
    target_kind TEXT,
    target_id TEXT,
    count INTEGER,
    details TEXT NOT NULL
  ) STRICT;
  CREATE INDEX audit_log_by_time ON audit_log (at);
  CREATE INDEX audit_log_by_actor ON audit_log (actor COLLATE NOCASE, at);
`;

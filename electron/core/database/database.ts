import { pathToFileURL } from 'node:url';
import Sqlite from 'better-sqlite3';

export type Database = Sqlite.Database;
export type Statement<Row = unknown> = Sqlite.Statement<unknown[], Row>;

/** Short, because a wait blocks the thread. Writers wait longer in `retryWhileBusy`, without blocking. */
const BUSY_TIMEOUT_MS = 50;

// The driver reads this once, when it makes its first connection.
process.env.SQLITE_USE_URI = '1';

export function connect(file: string): Database {
  const db = new Sqlite(file, { timeout: BUSY_TIMEOUT_MS });
  db.pragma('foreign_keys = ON');
  return db;
}

/** Reads a file with no lock and no log beside it. */
export function connectUnshared(file: string): Database {
  return new Sqlite(`${pathToFileURL(file)}?immutable=1`, { readonly: true });
}

/** Keeps what `prepare` makes, for each connection and text. */
function preparedOnce(prepare: (db: Database, text: string) => Statement): typeof prepare {
  const caches = new WeakMap<Database, Map<string, Statement>>();
  return (db, text) => {
    let cache = caches.get(db);
    if (!cache) {
      cache = new Map();
      caches.set(db, cache);
    }
    let statement = cache.get(text);
    if (!statement) {
      statement = prepare(db, text);
      cache.set(text, statement);
    }
    return statement;
  };
}

const statementOf = preparedOnce((db, text) => db.prepare(withOpaqueParameters(text)));
const pluckedStatementOf = preparedOnce((db, text) => db.prepare(withOpaqueParameters(text)).pluck());

/** A statement prepared once per connection. Only for fixed SQL: the cache is never trimmed. */
export function sql<Row = unknown>(db: Database, text: string): Statement<Row> {
  const statement = statementOf(db, text);
  // The driver keeps these modes, and the last caller with the same text may have wanted another.
  if (statement.reader) statement.pluck(false).raw(false);
  return statement as Statement<Row>;
}

/** As `sql(…).pluck()`, without the cost of setting modes. For a look-up that is made for every row of a file. */
export function sqlValue<Value>(db: Database, text: string): Pick<Statement<Value>, 'get'> {
  return pluckedStatementOf(db, text) as Statement<Value>;
}

/** Comments and quoted text are matched only to be passed over. */
const COMPARED_PARAMETER = /--.*|\/\*[\s\S]*?\*\/|'[^']*'|"[^"]*"|(=|\bIS) (?=[?@])/g;

/**
 * SQLite's planner may look at the value in `column = ?`, and then compiles the statement anew for each
 * run, which takes ten times as long as a look-up. A unary plus hides the value and changes nothing else.
 */
function withOpaqueParameters(text: string): string {
  return text.replace(COMPARED_PARAMETER, (match, operator) => (operator ? `${operator} +` : match));
}

export function sqliteCodeOf(error: unknown): string | null {
  return error instanceof Sqlite.SqliteError ? error.code : null;
}

/** Lets a long read see one state of the database. For a job, which has its connection to itself. */
export async function inSnapshot<Result>(db: Database, read: () => Promise<Result>): Promise<Result> {
  db.exec('BEGIN');
  try {
    return await read();
  } finally {
    // After an error of the disk, SQLite may have ended it already.
    if (db.inTransaction) db.exec('ROLLBACK');
  }
}

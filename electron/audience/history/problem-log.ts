import { type Database, sql } from '#core/database/database.ts';
import type { StoredProblem } from '#shared/audience/history.ts';

/** Stores an import's problems. Each waits until its row is settled, when it is known whose the row is. */
export class ProblemLog {
  count = 0;
  readonly #db: Database;
  readonly #importId: number;
  #waiting: { file: number; line: number; message: string }[] = [];

  constructor(db: Database, importId: number) {
    this.#db = db;
    this.#importId = importId;
  }

  add(file: number, line: number, message: string): void {
    this.#waiting.push({ file, line, message });
  }

  /** For a row that nothing may be kept of. */
  dropWaiting(line: number): void {
    this.#waiting = this.#waiting.filter((problem) => problem.line !== line);
  }

  storeWaiting(profileId: number | null): void {
    if (this.#waiting.length === 0) return;
    const insert = sql(this.#db, 'INSERT INTO import_problems VALUES (?, ?, ?, ?, ?, ?)');
    for (const { file, line, message } of this.#waiting.splice(0))
      insert.run(this.#importId, ++this.count, file, line, message, profileId);
  }
}

/** In the order in which they were found. */
export function readProblems(db: Database, importId: number, skip: number, top: number): StoredProblem[] {
  return sql<StoredProblem>(
    db,
    `SELECT number, imports.files ->> file AS file, line, message
     FROM import_problems JOIN imports ON imports.id = import_id
     WHERE import_id = ? AND number > ? ORDER BY number LIMIT ?`,
  ).all(importId, skip, top);
}

import type { Database } from './database.ts';

/** The quick way does not compare indexes with their tables. */
type Thoroughness = 'integrity_check' | 'quick_check';

/** The first thing that SQLite finds wrong with a file. */
export function firstFlaw(db: Database, how: Thoroughness): string | null {
  const answer = String(db.pragma(`${how}(1)`, { simple: true }));
  return answer === 'ok' ? null : answer.replace(/^\*\*\*.*\n/, '').replaceAll('\n', '; ');
}

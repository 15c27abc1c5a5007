import type { Database } from './database.ts';

/** The first thing that SQLite finds wrong with a file. The quick way does not compare indexes with their tables. */
export function firstFlaw(db: Database, how: 'integrity_check' | 'quick_check'): string | null {
  const answer = String(db.pragma(`${how}(1)`, { simple: true }));
  return answer === 'ok' ? null : answer.replace(/^\*\*\*.*\n/, '').replaceAll('\n', '; ');
}

import type { Database } from '#core/database/database.ts';
import { revisionOf } from '#core/database/revision.ts';

/** Answers from memory if the same was asked since the last write. */
export type Recall = <Answer>(question: unknown[], work: () => Answer) => Answer;

const MAX_ANSWERS = 200;
const MAX_BYTES = 64 * 2 ** 20;

/** What one worker has worked out. Use it only on committed data, inside a transaction. */
export function createMemory(db: Database): Recall {
  const answers = new Map<string, unknown>();
  let revision = -1;

  return <Answer>(question: unknown[], work: () => Answer): Answer => {
    if (revision !== revisionOf(db)) answers.clear();
    revision = revisionOf(db);

    const key = JSON.stringify(question);
    const answer = answers.has(key) ? (answers.get(key) as Answer) : work();
    answers.delete(key);
    answers.set(key, answer);

    let [kept, bytes] = [0, 0];
    for (const [each, value] of [...answers].reverse()) {
      bytes += each.length + (ArrayBuffer.isView(value) ? value.byteLength : 0);
      if (kept++ > 0 && (kept > MAX_ANSWERS || bytes > MAX_BYTES)) answers.delete(each);
    }
    return answer;
  };
}

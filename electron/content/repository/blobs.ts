import { createHash, randomUUID } from 'node:crypto';
import {
  createWriteStream,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Database } from '#core/database/database.ts';
import { tryToBegin } from '#core/database/write-lock.ts';
import type { Call } from '#core/feature.ts';
import { blobPath, hashOf, usedBlobs } from './files.ts';

/** Bytes on their way in, and the mark of a blob whose fate hangs on a transaction. */
const UNSETTLED = /^(?:incoming-.*|unsettled-([0-9a-f]{64}))$/;

/** Stores bytes under their hash. A rollback removes what was new, and a dry run writes nothing. */
export async function storeBlob(
  folder: string,
  chunks: AsyncIterable<Buffer>,
  call: Pick<Call, 'dryRun' | 'onRollback' | 'onCommit'>,
): Promise<string> {
  if (call.dryRun) return hashOf(chunks);

  const undoable = (path: string | undefined): void => {
    if (path) call.onRollback(() => rmSync(path, { recursive: true, force: true }));
  };
  undoable(mkdirSync(folder, { recursive: true }));
  const incoming = join(folder, `incoming-${randomUUID()}`);
  const digest = createHash('sha256');
  async function* hashed(): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      digest.update(chunk);
      yield chunk;
    }
  }
  try {
    await pipeline(hashed, createWriteStream(incoming, { flush: true }));
    const hash = digest.digest('hex');
    const path = blobPath(folder, hash);
    if (!existsSync(path)) {
      call.onCommit(markUnsettled(folder, hash, call));
      undoable(mkdirSync(dirname(path), { recursive: true }) ?? path);
      renameSync(incoming, path);
    }
    return hash;
  } finally {
    rmSync(incoming, { force: true });
  }
}

/** Removes those of the blobs that nothing names once the transaction has committed. */
export function releaseBlobs(
  db: Database,
  folder: string,
  hashes: Set<string>,
  call: Pick<Call, 'dryRun' | 'onRollback' | 'onCommit'>,
): void {
  if (call.dryRun || hashes.size === 0) return;
  for (const hash of hashes) if (existsSync(blobPath(folder, hash))) markUnsettled(folder, hash, call);
  call.onCommit(() => settleBlobs(db, folder));
}

/** Under the write lock, so that no other writer is about to name a blob that goes. If one has it, this waits for a later start. */
export function settleBlobs(db: Database, folder: string): void {
  const unsettled = () =>
    (existsSync(folder) ? readdirSync(folder) : []).filter((name) => UNSETTLED.test(name));
  if (unsettled().length === 0 || !tryToBegin(db)) return;
  try {
    const used = usedBlobs(db);
    for (const name of unsettled()) {
      const hash = UNSETTLED.exec(name)?.[1];
      if (hash && !used.has(hash)) rmSync(blobPath(folder, hash), { force: true });
      rmSync(join(folder, name), { force: true });
    }
  } finally {
    if (db.inTransaction) db.exec('ROLLBACK');
  }
}

function markUnsettled(folder: string, hash: string, call: Pick<Call, 'onRollback'>): () => void {
  const mark = join(folder, `unsettled-${hash}`);
  const unmark = (): void => rmSync(mark, { force: true });
  call.onRollback(unmark);
  writeFileSync(mark, '');
  return unmark;
}

import { createHash } from 'node:crypto';
import {
  closeSync,
  createReadStream,
  existsSync,
  fsyncSync,
  openSync,
  readdirSync,
  rmdirSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { explainSystemError } from '#core/failures.ts';
import { CodedError } from '#shared/errors.ts';

export type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

/** Writes a new file all the way to the disk, and answers with its hash. */
export async function writeDurably(path: string, chunks: Chunks): Promise<string> {
  const hash = createHash('sha256');
  const descriptor = openSync(path, 'wx');
  try {
    for await (const chunk of chunks) {
      hash.update(chunk);
      writeFileSync(descriptor, chunk);
    }
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
  return hash.digest('hex');
}

/** Opens the file only when it is read, so that an earlier failure leaves no stream behind. */
export async function* chunksOf(path: string): AsyncGenerator<Buffer> {
  yield* createReadStream(path);
}

export function removeIfEmpty(folder: string): void {
  if (existsSync(folder) && statSync(folder).isDirectory() && readdirSync(folder).length === 0)
    rmdirSync(folder);
}

/** Names the site's file in an error, where the system would name one in the staging folder. */
export function cannotChange(path: string, error: unknown): unknown {
  const cause = explainSystemError(error);
  return cause ? new CodedError(cause.code, `Cannot change ${path}: ${cause.reason}.`) : error;
}

export function writtenMeanwhile(path: string): CodedError {
  return new CodedError(
    'conflict',
    `Another program wrote ${path} meanwhile, so nothing was changed. Try again.`,
  );
}

export function changing<Result>(path: string, act: () => Result): Result {
  try {
    return act();
  } catch (error) {
    throw cannotChange(path, error);
  }
}

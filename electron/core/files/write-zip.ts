import { createReadStream, createWriteStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import yazl from 'yazl';

/** A fixed time, so that the same entries give the same bytes. */
const ENTRY_TIME = { mtime: new Date(2020, 0, 1), forceDosTimestamp: true };

/** A file that is opened only when its turn comes, and is not compressed. */
interface StoredFile {
  path: string;
  onOpen?(): void;
}

/** `level` is for a stream: 0 stores it, and 1 compresses it quickly. */
export type NewZipEntry = [name: string, data: string | Buffer | Readable | StoredFile, level?: number];

export async function writeZip(
  path: string,
  entries: Iterable<NewZipEntry> | AsyncIterable<NewZipEntry>,
): Promise<void> {
  const zip = new yazl.ZipFile();
  const file = createWriteStream(path);
  const inputs = new Set<Readable>();
  // yazl does not watch its inputs, and would wait for ever on one that has failed.
  const fail = (error: unknown): void => void file.destroy(error as Error);
  function watched(input: Readable): Readable {
    inputs.add(input);
    return input.on('error', fail).on('close', () => inputs.delete(input));
  }

  function open({ path, onOpen }: StoredFile, use: (error: null, input: Readable) => void): void {
    try {
      onOpen?.();
      use(null, watched(createReadStream(path)));
    } catch (error) {
      fail(error);
    }
  }

  async function addEntries(): Promise<void> {
    for await (const [name, data, compressionLevel] of entries) {
      if (file.destroyed) return;
      if (data instanceof Readable)
        zip.addReadStream(watched(data), name, { ...ENTRY_TIME, compressionLevel });
      else if (typeof data === 'string' || Buffer.isBuffer(data)) {
        zip.addBuffer(Buffer.from(data), name, ENTRY_TIME);
      } else zip.addReadStreamLazy(name, { ...ENTRY_TIME, compress: false }, (use) => open(data, use));
    }
    zip.end();
  }

  const adding = addEntries().catch(fail);
  try {
    await pipeline(zip.outputStream, file);
  } finally {
    for (const input of inputs) input.destroy();
    await adding;
  }
}

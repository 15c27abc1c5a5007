import { createHash } from 'node:crypto';
import { open } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { NewZipEntry } from '#core/files/write-zip.ts';
import type { Supervisor } from '#core/inspection.ts';
import type { ListedFile } from './manifest.ts';

const CHUNK_BYTES = 2 ** 20;

/** Turns files into zip entries, one at a time, and lists what went in. */
export class Packer {
  readonly files: ListedFile[] = [];
  readonly #supervisor: Supervisor;
  readonly #total: number;
  #done = 0;

  constructor(totalBytes: number, supervisor: Supervisor) {
    this.#total = totalBytes;
    this.#supervisor = supervisor;
  }

  /** Answers once the file has been read to its end, or with null if it is not there. */
  async *add(path: string, source: string, level: 0 | 1): AsyncGenerator<NewZipEntry, ListedFile | null> {
    const handle = await open(source).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT') throw error;
    });
    if (!handle) return null;
    const hash = createHash('sha256');
    let bytes = 0;
    const note = (chunk: Buffer): Buffer => {
      hash.update(chunk);
      bytes += chunk.length;
      this.#done += chunk.length;
      const subject = path.split('/')[0];
      this.#supervisor.progress({ step: 'writing', subject, done: this.#done, total: this.#total });
      return chunk;
    };
    const chunks = handle.createReadStream({ highWaterMark: CHUNK_BYTES, autoClose: false });
    const content = Readable.from(
      (async function* () {
        for await (const chunk of chunks) yield note(chunk);
      })(),
      { objectMode: false },
    );
    try {
      yield [path, content, level];
      await finished(content);
    } finally {
      chunks.destroy();
      await handle.close();
    }
    const file = { path, bytes, sha256: hash.digest('hex') };
    this.files.push(file);
    return file;
  }
}

import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { mkdir, readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { CodedError } from '#shared/errors.ts';

const MAX_UPLOAD_GB = 4;
const MAX_UPLOAD_BYTES = MAX_UPLOAD_GB * 2 ** 30;
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

/** Holds the files that browsers send, until the server stops. */
export class Uploads {
  readonly #folder: string;
  readonly #paths: string[] = [];

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Saves a request's body, and answers with the id that a `FileRef` names it by. */
  async save(request: Request): Promise<string> {
    const tooLarge = new CodedError(
      'too-large',
      `An upload may be at most ${MAX_UPLOAD_GB} GB. Import larger files on the command line.`,
    );
    if (Number(request.headers.get('Content-Length')) > MAX_UPLOAD_BYTES) throw tooLarge;

    async function* limited(): AsyncGenerator<Uint8Array> {
      let size = 0;
      for await (const chunk of request.body ?? []) {
        size += chunk.length;
        if (size > MAX_UPLOAD_BYTES) throw tooLarge;
        yield chunk;
      }
    }

    await mkdir(this.#folder, { recursive: true, mode: 0o700 });
    const id = randomUUID();
    const path = join(this.#folder, id);
    try {
      await pipeline(limited, createWriteStream(path));
    } catch (error) {
      await rm(path, { force: true });
      throw error;
    }
    this.#paths.push(path);
    return id;
  }

  /** Removes this server's uploads, and old ones left by a server that was killed. */
  async clear(): Promise<void> {
    for (const name of await readdir(this.#folder).catch(() => [])) {
      const path = join(this.#folder, name);
      const stats = await stat(path).catch(() => null);
      const isAbandoned = stats && Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS;
      if (isAbandoned || this.#paths.includes(path)) await rm(path, { force: true });
    }
  }
}

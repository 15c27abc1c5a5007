import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { mkdir, readdir, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { z } from 'zod';
import { transferPath } from '#core/files/transfer-path.ts';
import { CodedError } from '#shared/errors.ts';
import type { Caller } from '#shared/permissions.ts';
import { readBody } from './body.ts';

const MAX_UPLOAD_GB = 4;
const TOO_LARGE = `An upload may be at most ${MAX_UPLOAD_GB} GB. Import larger files on the command line.`;
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

/** Holds the files that browsers send until the server stops, and those made for them until they are fetched. */
export class Transfers {
  readonly #folder: string;
  readonly #paths: string[] = [];

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Saves a request's body, and answers with the id that a `FileRef` names it by. */
  async save(request: Request, caller: Caller): Promise<string> {
    await mkdir(this.#folder, { recursive: true, mode: 0o700 });
    const id = randomUUID();
    const path = transferPath(this.#folder, caller, id);
    try {
      await writeFile(path, readBody(request, MAX_UPLOAD_GB * 2 ** 30, TOO_LARGE));
    } catch (error) {
      await rm(path, { force: true });
      throw error;
    }
    this.#paths.push(path);
    return id;
  }

  /** Hands over a file that a channel has made, once. */
  async take(id: string, name: string, caller: Caller): Promise<Response> {
    const path = transferPath(this.#folder, caller, id);
    const isDownload = z.uuid().safeParse(id).success && !this.#paths.includes(path);
    const stats = isDownload ? await stat(path).catch(() => null) : null;
    if (!stats) throw new CodedError('not-found', 'That download has already been fetched. Export it again.');

    const stream = createReadStream(path).once('close', () => void rm(path, { force: true }).catch(() => {}));
    const encodedName = encodeURIComponent(name.toWellFormed()).replace(
      /['()*]/g,
      (char) => `%${char.charCodeAt(0).toString(16)}`,
    );
    return new Response(Readable.toWeb(stream), {
      headers: {
        'Content-Type': 'application/octet-stream',
        'Content-Length': String(stats.size),
        'Content-Disposition': `attachment; filename*=UTF-8''${encodedName}`,
      },
    });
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

import { createWriteStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import yazl from 'yazl';

/** A fixed time, so that the same entries give the same bytes. */
const ENTRY_TIME = { mtime: new Date(2020, 0, 1), forceDosTimestamp: true };

export async function writeZip(
  path: string,
  entries: Iterable<[name: string, data: string | Buffer | Readable]>,
): Promise<void> {
  const zip = new yazl.ZipFile();
  const file = createWriteStream(path);
  // yazl does not watch its inputs, and would wait for ever on one that has failed.
  const watched = (input: Readable): Readable => input.on('error', (error) => file.destroy(error));
  for (const [name, data] of entries) {
    if (data instanceof Readable) zip.addReadStream(watched(data), name, ENTRY_TIME);
    else zip.addBuffer(Buffer.from(data), name, ENTRY_TIME);
  }
  zip.end();
  await pipeline(zip.outputStream, file);
}

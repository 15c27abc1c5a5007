import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import yazl from 'yazl';

/** A fixed time, so that the same entries give the same bytes. */
const ENTRY_TIME = { mtime: new Date(2020, 0, 1), forceDosTimestamp: true };

export async function writeZip(
  path: string,
  entries: Iterable<[name: string, data: string | Buffer]>,
): Promise<void> {
  const zip = new yazl.ZipFile();
  for (const [name, data] of entries) zip.addBuffer(Buffer.from(data), name, ENTRY_TIME);
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(path));
}

import { closeSync, openSync, readSync } from 'node:fs';
import iconv from 'iconv-lite';
import type { InputFile } from '#core/files/input-file.ts';

const CHUNK_BYTES = 64 * 1024;

/** A text file whose encoding is settled, with enough of its start to work out the rest from. */
export interface DecodedFile {
  file: InputFile;
  encoding: iconv.Encoding;
  start: string;
}

export function* byteChunks(file: InputFile): Generator<Buffer> {
  const descriptor = openSync(file.path, 'r');
  try {
    for (;;) {
      const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
      const length = readSync(descriptor, buffer);
      if (length === 0) return;
      yield buffer.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** The file's text without a byte-order mark, and with every kind of line end as `\n`. */
export function* textChunks(
  file: InputFile,
  encoding: iconv.Encoding,
  onProgress?: (bytesRead: number) => void,
): Generator<string> {
  const decoder = iconv.getDecoder(encoding);
  let bytesRead = 0;
  let heldBack = '';
  for (const bytes of byteChunks(file)) {
    const text = heldBack + decoder.write(bytes);
    // The other half of a Windows line end may be in the next chunk.
    heldBack = text.endsWith('\r') ? '\r' : '';
    yield unifyLineEnds(heldBack ? text.slice(0, -1) : text);
    bytesRead += bytes.length;
    onProgress?.(bytesRead);
  }
  yield unifyLineEnds(heldBack + (decoder.end() ?? ''));
}

export function unifyLineEnds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

import iconv from 'iconv-lite';
import { type TakeElement, type XmlElement, XmlReader, xmlEncodingOf } from '#core/files/xml.ts';
import type { ZipEntry } from '#core/files/zip.ts';
import { tooLarge } from '../../notes.ts';
import type { Scratch } from '../scratch.ts';

/** What is not taken out of the tree stays in memory. */
const MAX_KEPT_BYTES = 32 * 1024 ** 2;

/** Parses one XML part of a workbook as it is unpacked. */
export async function readPart(
  name: string,
  entry: ZipEntry,
  scratch: Scratch,
  take?: TakeElement,
): Promise<XmlElement> {
  let keptBytes = 0;
  const reader = new XmlReader(name, (element, ancestors) => {
    const isTaken = take?.(element, ancestors) ?? false;
    if (isTaken) keptBytes = 0;
    return isTaken;
  });
  let decoder: ReturnType<typeof iconv.getDecoder> | undefined;
  let done = 0;
  for await (const chunk of entry.stream()) {
    done += chunk.length;
    keptBytes += chunk.length;
    scratch.progress({ step: 'reading', subject: name, done, total: entry.size });
    if (keptBytes > MAX_KEPT_BYTES)
      throw tooLarge(
        name,
        `its part ${entry.name} has more than ${MAX_KEPT_BYTES / 1024 ** 2} MB in one piece.`,
      );
    decoder ??= iconv.getDecoder(xmlEncodingOf(chunk) as iconv.Encoding);
    reader.write(decoder.write(chunk));
  }
  return reader.end();
}

import iconv from 'iconv-lite';
import { invalidFile } from '#core/files/input-file.ts';
import { localName, type XmlElement, XmlReader, xmlEncodingOf } from '#core/files/xml.ts';
import { CodedError } from '#shared/errors.ts';

const MAX_RECORD_BYTES = 64 * 2 ** 20;

/** Stands in the outline where a record was. */
const PLACEHOLDER: XmlElement = { name: 'record', attributes: {}, children: [] };

export interface RecordStream {
  /** The file and entry, for messages. */
  source: string;
  rootName: string;
  /** How many elements enclose a record. */
  depth: number;
  /** Whether the records all stay in memory, and so count as one towards the limits. */
  keepsRecords?: boolean;
  onRecord(record: XmlElement, ancestors: readonly XmlElement[]): void;
}

/** Hands over the elements at one depth as they are read, and answers with the outline that is left. */
export async function streamRecords(
  chunks: AsyncIterable<Buffer>,
  stream: RecordStream,
): Promise<XmlElement> {
  const { source, rootName, depth, keepsRecords, onRecord } = stream;
  let pendingBytes = 0;
  const reader = new XmlReader(source, (element, ancestors) => {
    const root = ancestors[0] ?? element;
    if (localName(root) !== rootName) {
      throw invalidFile(source, `it starts with <${root.name}>, where a package has <${rootName}>.`);
    }
    if (ancestors.length !== depth) return false;
    onRecord(element, ancestors);
    if (keepsRecords) return false;
    ancestors.at(-1)?.children.push(PLACEHOLDER);
    pendingBytes = 0;
    return true;
  });

  let decode: Decode | undefined;
  let hasBegun = false;
  for await (const chunk of chunks) {
    pendingBytes += chunk.length;
    if (pendingBytes > MAX_RECORD_BYTES) {
      throw new CodedError(
        'too-large',
        `${source}: ${keepsRecords ? 'it' : 'one record'} is larger than ${MAX_RECORD_BYTES / 2 ** 20} MB.`,
      );
    }
    decode ??= decoderFor(xmlEncodingOf(chunk), source);
    const text: string = hasBegun ? decode(chunk) : decode(chunk).trimStart();
    hasBegun ||= text !== '';
    reader.write(text);
  }
  if (!hasBegun) throw invalidFile(source, 'it is empty.');
  return reader.end();
}

type Decode = (chunk: Buffer) => string;

function decoderFor(encoding: string, source: string): Decode {
  if (!/^utf-?8$/i.test(encoding)) {
    const decoder = iconv.getDecoder(encoding);
    return (chunk) => decoder.write(chunk);
  }
  // Strict, because replacing bytes that are not UTF-8 would quietly damage the text.
  const decoder = new TextDecoder('utf-8', { fatal: true });
  return (chunk) => {
    try {
      return decoder.decode(chunk, { stream: true });
    } catch {
      throw invalidFile(source, 'it is not UTF-8 and declares no other encoding. Save it as UTF-8.');
    }
  };
}

import { knownVersion } from '#shared/addons/version.ts';
import { ASSEMBLY_TABLE } from '../site/metadata-tables.ts';

const PE_HEADER = 0x80;
const OPTIONAL_HEADER = PE_HEADER + 24;
const SECTION_HEADER = OPTIONAL_HEADER + 224;
const SECTION_OFFSET = 0x200;
const SECTION_ADDRESS = 0x2000;
const CLI_HEADER_BYTES = 72;

/** A DLL with a name and a version but no code: enough for a site's inventory, and nothing to run. */
export function assemblyStub(name: string, version: string): Buffer {
  const metadata = metadataOf(name, version);
  const sectionBytes = CLI_HEADER_BYTES + metadata.length;
  const headers = Buffer.alloc(SECTION_OFFSET + CLI_HEADER_BYTES);

  headers.write('MZ');
  headers.writeUInt32LE(PE_HEADER, 0x3c);
  headers.write('PE', PE_HEADER);
  headers.writeUInt16LE(1, PE_HEADER + 6); // sections
  headers.writeUInt16LE(SECTION_HEADER - OPTIONAL_HEADER, PE_HEADER + 20);
  headers.writeUInt16LE(0x10b, OPTIONAL_HEADER); // 32-bit
  headers.writeUInt32LE(16, OPTIONAL_HEADER + 92); // data directories
  headers.writeUInt32LE(SECTION_ADDRESS, OPTIONAL_HEADER + 96 + 14 * 8); // the CLI header's
  words(sectionBytes, SECTION_ADDRESS, sectionBytes, SECTION_OFFSET).copy(headers, SECTION_HEADER + 8);
  words(SECTION_ADDRESS + CLI_HEADER_BYTES, metadata.length).copy(headers, SECTION_OFFSET + 8);
  return Buffer.concat([headers, metadata]);
}

function metadataOf(name: string, version: string): Buffer {
  const strings = Buffer.from(`\0${name}\0`);
  const row = Buffer.alloc(24);
  for (const [index, part] of knownVersion(version).numbers.entries()) row.writeUInt16LE(part, 4 + 2 * index);
  row.writeUInt16LE(1, 18); // where the name starts in `strings`
  const tables = Buffer.concat([words(0, 2, 0, 1 << (ASSEMBLY_TABLE - 32), 0, 0, 1), row]);

  const rootBytes = 64;
  return Buffer.concat([
    Buffer.from('BSJB'),
    words(0x10001, 0, 12),
    Buffer.from('v4.0.30319\0\0'),
    words(2 << 16), // two streams
    words(rootBytes, tables.length),
    Buffer.from('#~\0\0'),
    words(rootBytes + tables.length, strings.length),
    Buffer.from('#Strings\0\0\0\0'),
    tables,
    strings,
  ]);
}

function words(...values: number[]): Buffer {
  const buffer = Buffer.alloc(4 * values.length);
  for (const [index, value] of values.entries()) buffer.writeUInt32LE(value, 4 * index);
  return buffer;
}

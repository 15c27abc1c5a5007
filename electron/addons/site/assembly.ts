import { closeSync, openSync, readSync } from 'node:fs';
import { type InputFile, invalidFile } from '#core/files/input-file.ts';
import { ASSEMBLY_TABLE, bytesBeforeAssemblyTable } from './metadata-tables.ts';

const PE32_PLUS = 0x20b;
const CLI_DIRECTORY = 14;
const SECTION_BYTES = 40;
const MAX_NAME_BYTES = 1024;

interface AssemblyName {
  name: string;
  version: string;
}

/** Up to `length` bytes from a place in the file. Reading past what came back throws a RangeError. */
type Read = (offset: number, length: number) => Buffer;

/**
 * The name and version in a DLL's Assembly table, which is what .NET binds to; null for a native
 * DLL. Only the headers are read, so the file's size does not matter.
 */
export function readAssemblyName(file: InputFile): AssemblyName | null {
  const descriptor = openSync(file.path, 'r');
  const read: Read = (offset, length) => {
    const buffer = Buffer.alloc(length);
    return buffer.subarray(0, readSync(descriptor, buffer, 0, length, offset));
  };
  try {
    if (read(0, 2).toString('latin1') !== 'MZ') throw invalidFile(file.name, 'this is not a DLL.');
    const metadata = findMetadata(read);
    return metadata === null ? null : readAssemblyRow(read, findStreams(read, metadata));
  } catch (error) {
    throw error instanceof RangeError ? invalidFile(file.name, 'the DLL is truncated or damaged.') : error;
  } finally {
    closeSync(descriptor);
  }
}

function findMetadata(read: Read): number | null {
  const start = read(0x3c, 4).readUInt32LE();
  const header = read(start, 24);
  if (header.toString('latin1', 0, 4) !== 'PE\0\0') throw new RangeError('No PE header.');
  const optionalBytes = header.readUInt16LE(20);
  const optional = read(start + 24, optionalBytes);
  const sections = read(start + 24 + optionalBytes, header.readUInt16LE(6) * SECTION_BYTES);

  function offsetOf(address: number): number {
    for (let at = 0; at < sections.length; at += SECTION_BYTES) {
      const distance = address - sections.readUInt32LE(at + 12);
      if (distance >= 0 && distance < sections.readUInt32LE(at + 16)) {
        return sections.readUInt32LE(at + 20) + distance;
      }
    }
    throw new RangeError('The address is in no section.');
  }

  const directories = optional.readUInt16LE(0) === PE32_PLUS ? 112 : 96;
  if (optional.readUInt32LE(directories - 4) <= CLI_DIRECTORY) return null;
  const cliHeader = optional.readUInt32LE(directories + CLI_DIRECTORY * 8);
  return cliHeader === 0 ? null : offsetOf(read(offsetOf(cliHeader), 12).readUInt32LE(8));
}

/** Where each of the metadata's streams starts in the file. */
function findStreams(read: Read, metadata: number): Map<string, number> {
  const root = read(metadata, 1024);
  if (root.toString('latin1', 0, 4) !== 'BSJB') throw new RangeError('No metadata.');
  const countAt = 16 + root.readUInt32LE(12) + 2;
  const streams = new Map<string, number>();
  let at = countAt + 2;
  for (let left = root.readUInt16LE(countAt); left > 0; left--) {
    const name = textAt(root, at + 8);
    streams.set(name, metadata + root.readUInt32LE(at));
    at += 8 + Math.ceil((name.length + 1) / 4) * 4;
  }
  return streams;
}

function readAssemblyRow(read: Read, streams: Map<string, number>): AssemblyName | null {
  const tables = streams.get('#~') ?? streams.get('#-');
  const strings = streams.get('#Strings');
  if (tables === undefined || strings === undefined) throw new RangeError('A stream is missing.');

  const header = read(tables, 24 + 64 * 4);
  const present = header.readBigUInt64LE(8);
  const rowCounts: number[] = [];
  let at = 24;
  for (let table = 0; table < 64; table++) {
    const isPresent = (present >> BigInt(table)) & 1n;
    rowCounts.push(isPresent ? header.readUInt32LE(at) : 0);
    if (isPresent) at += 4;
  }
  // A module that is only part of an assembly has no such row.
  if (!rowCounts[ASSEMBLY_TABLE]) return null;

  const flags = header.readUInt8(6);
  const widths = { string: flags & 1 ? 4 : 2, guid: flags & 2 ? 4 : 2, blob: flags & 4 ? 4 : 2 };
  const extraData = flags & 0x40 ? 4 : 0;
  const row = read(tables + at + extraData + bytesBeforeAssemblyTable(rowCounts, widths), 24);
  const name = textAt(read(strings + row.readUIntLE(16 + widths.blob, widths.string), MAX_NAME_BYTES), 0);
  if (!name) throw new RangeError('The assembly has no name.');
  return { name, version: [4, 6, 8, 10].map((offset) => row.readUInt16LE(offset)).join('.') };
}

function textAt(buffer: Buffer, start: number): string {
  const end = buffer.indexOf(0, start);
  if (end < 0) throw new RangeError('The text has no end.');
  return buffer.toString('utf8', start, end);
}

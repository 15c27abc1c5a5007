import iconv from 'iconv-lite';
import { type InputFile, readFileStart } from '#core/files/input-file.ts';
import { IMPORT_LIMITS, type ReadingOptions } from '#shared/audience/import.ts';
import { NoTable } from '../notes.ts';
import { unifyLineEnds } from './chunks.ts';
import { declaredEncoding, settleEncoding } from './encoding.ts';
import { looksLikeJson, refuseKnownBinary, refuseOtherText } from './file-kind.ts';
import { openJson } from './json/json-table.ts';
import type { ReadingAids, Table } from './table.ts';
import { openDelimited } from './text/delimited.ts';

const SNIFF_BYTES = 4096;
const START_BYTES = 2 * IMPORT_LIMITS.rowLength;

/** Opens delimited text or JSON. What the file holds decides which, not its name. */
export function openText(file: InputFile, options: ReadingOptions, aids: ReadingAids): Table {
  if (file.size === 0) throw new NoTable(file.name, 'the file is empty.');
  const bytes = readFileStart(file, START_BYTES);
  const sniffed = bytes.subarray(0, SNIFF_BYTES);
  refuseKnownBinary(file.name, sniffed);
  const declared = declaredEncoding(sniffed, options.encoding);
  refuseOtherText(file.name, iconv.decode(sniffed, declared ?? 'latin1'));
  const encoding = settleEncoding(file, declared, aids.warn, aids.checkpoint);

  const start = unifyLineEnds(iconv.decode(bytes, encoding));
  if (start.trim() === '') throw new NoTable(file.name, 'the file is empty, apart from blanks.');
  const decoded = { file, encoding, start };
  return looksLikeJson(start) ? openJson(decoded, aids) : openDelimited(decoded, options.separator, aids);
}

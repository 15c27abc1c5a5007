import { NoTable } from '../notes.ts';

const EXPORT_AS_CSV = 'Export or save the data as CSV.';
const UNPACK = 'Unpack it first, or use ZIP or gzip.';

const SIGNATURES: [starts: string[], cause: string][] = [
  [['PK\x03\x04', 'PK\x05\x06', '\x1f\x8b'], 'this is an archive within archives. Unpack it first.'],
  [
    ['7z\xbc\xaf', 'Rar!\x1a', '\xfd7zXZ', 'BZh91AY', '(\xb5/\xfd'],
    `this is a compressed archive. ${UNPACK}`,
  ],
  [
    ['\xd0\xcf\x11\xe0'],
    'this is an old Excel workbook, one with a password, or another Office document. Save it as XLSX without a password, or as CSV.',
  ],
  [
    ['\x89PNG', '\xff\xd8\xff', 'GIF87a', 'GIF89a', 'II*\0', 'MM\0*'],
    'this is an image, not a table of text.',
  ],
  [['%PDF-'], `this is a PDF document. ${EXPORT_AS_CSV}`],
  [['{\\rtf'], `this is a rich text document. ${EXPORT_AS_CSV}`],
  [['SQLite format 3\0'], `this is a database. ${EXPORT_AS_CSV}`],
  [['PAR1\x15', 'Obj\x01'], `this is a Parquet or Avro file. ${EXPORT_AS_CSV}`],
];
const TAR_MARK_AT = 257;

/** Text from fixed-width systems has a stray NUL here and there. Random bytes have one control in ten. */
const MAX_CONTROL_SHARE = 0.04;

export function refuseKnownBinary(name: string, start: Buffer): void {
  const text = start.toString('latin1', 0, 512);
  const cause = SIGNATURES.find(([starts]) => starts.some((each) => text.startsWith(each)))?.[1];
  if (cause) throw new NoTable(name, cause);
  if (text.startsWith('\0ustar', TAR_MARK_AT - 1))
    throw new NoTable(name, `this is a tar archive. ${UNPACK}`);
}

/** Refuses a start that is no text at all, or text of another format. */
export function refuseOtherText(name: string, start: string): void {
  const controls = start.match(/[^\P{Cc}\t\n\r\x80-\x9f]/gu)?.length ?? 0;
  if (controls > Math.max(2, start.length * MAX_CONTROL_SHARE))
    throw new NoTable(name, 'this is binary data, not a table of text.');
  const text = start.trimStart();
  if (/^<(\?xml|!|[a-z][\w:.-]*[\s>/])/i.test(text))
    throw new NoTable(name, `this is XML or a web page. ${EXPORT_AS_CSV}`);
  if (/^# -{20}/.test(text) && /^# .*\b20\d{6}\b/m.test(text)) {
    throw new NoTable(
      name,
      'this is a Google Analytics report, which has totals and no visitors. Use the BigQuery export of its events.',
    );
  }
  if (/^(\/\/|\/\*|```).*\s*[{[]\s*[{"]/.test(text) && !looksLikeJsonLines(text))
    throw new NoTable(name, 'this looks like JSON below a comment or other text. Remove what is around it.');
}

/** A header such as `[Email]` or a title such as `{draft}` is not. */
export function looksLikeJson(start: string): boolean {
  return looksLikeJsonLines(start) || /^\s*(\{\s*(["'}/]|\w+\s*:|$)|\[\s*([[{"\]/]|null\b|$))/.test(start);
}

/** By most of the first lines, since the very first may be broken or a title. Indented objects are items of a list. */
export function looksLikeJsonLines(start: string): boolean {
  const lines = start.split('\n', 20).filter((line) => line.trim() && !line.startsWith('```'));
  const records = lines.filter((line) => /^\{\s*"[^"]*"\s*:.*\}\s*$/.test(line));
  return records.length > lines.length / 2;
}

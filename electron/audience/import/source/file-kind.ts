import { invalidFile } from '#core/files/input-file.ts';

const EXPORT_AS_CSV = 'Export or save the contacts as CSV.';

const SIGNATURES: [starts: string[], cause: string][] = [
  [['PK\x03\x04', 'PK\x05\x06'], 'this is a ZIP archive or an Excel workbook. Unpack it, or save it as CSV.'],
  [['\x1f\x8b', '7z\xbc\xaf', 'Rar!\x1a', '\xfd7zXZ'], 'this is a compressed archive. Unpack it first.'],
  [['\xd0\xcf\x11\xe0'], 'this is an Excel workbook or another Office document. Save it as CSV.'],
  [
    ['\x89PNG', '\xff\xd8\xff', 'GIF87a', 'GIF89a', 'II*\0', 'MM\0*'],
    'this is an image, not a table of text.',
  ],
  [['%PDF-'], `this is a PDF document. ${EXPORT_AS_CSV}`],
  [['{\\rtf'], `this is a rich text document. ${EXPORT_AS_CSV}`],
  [['SQLite format 3\0'], `this is a database. ${EXPORT_AS_CSV}`],
];

/** Text from fixed-width systems has a stray NUL here and there. Random bytes have one control in ten. */
const MAX_CONTROL_SHARE = 0.04;

export function refuseKnownBinary(name: string, start: Buffer): void {
  const text = start.toString('latin1', 0, 16);
  const cause = SIGNATURES.find(([starts]) => starts.some((each) => text.startsWith(each)))?.[1];
  if (cause) throw invalidFile(name, cause);
}

/** Refuses a start that is no text at all, or text of another format. */
export function refuseOtherText(name: string, start: string): void {
  const controls = start.match(/[^\P{Cc}\t\n\r\x80-\x9f]/gu)?.length ?? 0;
  if (controls > Math.max(2, start.length * MAX_CONTROL_SHARE)) {
    throw invalidFile(name, 'this is binary data, not a table of text.');
  }
  const text = start.trimStart();
  if (/^<(\?xml|!|[a-z][\w:.-]*[\s>/])/i.test(text)) {
    throw invalidFile(name, `this is XML or a web page. ${EXPORT_AS_CSV}`);
  }
  if (/^(\{\s*["}]|\[\s*[[{"\]])/.test(text)) throw invalidFile(name, `this is JSON. ${EXPORT_AS_CSV}`);
}

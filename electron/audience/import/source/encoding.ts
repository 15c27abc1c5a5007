import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { type InputFile, invalidFile } from '#core/files/input-file.ts';
import { CodedError } from '#shared/errors.ts';
import { mendable, type Warn } from '../notes.ts';
import { byteChunks, countLineEnds, textChunks } from './chunks.ts';
import { chooseCodePage } from './code-page.ts';

const REPLACEMENT = '\ufffd';

/** Longest first: the mark of UTF-32 starts with that of UTF-16. */
const BYTE_ORDER_MARKS: [hex: string, iconv.Encoding][] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** The encoding that the file's first bytes prove, or else the one that the user has named. */
export function declaredEncoding(start: Buffer, named: string | undefined): iconv.Encoding | null {
  if (named !== undefined && !isTextEncoding(named)) {
    throw new CodedError(
      'invalid-input',
      `"${named}" is not an encoding. Try utf-8, utf-16le or windows-1252.`,
    );
  }
  const hex = start.toString('hex', 0, 4);
  return (
    BYTE_ORDER_MARKS.find(([mark]) => hex.startsWith(mark))?.[1] ?? unmarkedUtf16(start) ?? named ?? null
  );
}

/** Settles the encoding from all of the file's bytes, and refuses a file with bytes that do not fit it. */
export function settleEncoding(
  file: InputFile,
  declared: iconv.Encoding | null,
  warn: Warn,
  checkpoint: () => void,
): iconv.Encoding {
  if (declared && !/^utf-?8$/i.test(declared)) {
    if (/^utf-?(16|32)/i.test(declared) && file.size % 2 === 1) throw cutOffInCharacter(file);
    if (!/^utf/i.test(declared)) refuseUndecodable(file, declared, checkpoint);
    return declared;
  }

  const { isValid, hasMultibyteText, endsInCharacter } = scanUtf8(file, checkpoint);
  if (isValid && !endsInCharacter) return 'utf-8';
  if (declared || hasMultibyteText) {
    if (isValid) throw cutOffInCharacter(file);
    refuseUndecodable(file, 'utf-8', checkpoint);
  }
  const codePage = chooseCodePage(file, warn, checkpoint);
  refuseUndecodable(file, codePage, checkpoint);
  return codePage;
}

/** Separators and digits are ASCII in any language, and in UTF-16 each has a NUL on the same side. */
function unmarkedUtf16(start: Buffer): iconv.Encoding | null {
  const nulsAt = (parity: number): number =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [nulsAt(0), nulsAt(1)];
  if (Math.max(even, odd) < start.length / 8 || Math.min(even, odd) > start.length / 100) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function scanUtf8(
  file: InputFile,
  checkpoint: () => void,
): { isValid: boolean; hasMultibyteText: boolean; endsInCharacter: boolean } {
  let hasMultibyteText = false;
  let rest: Buffer = Buffer.alloc(0);
  for (const chunk of byteChunks(file)) {
    checkpoint();
    const bytes = Buffer.concat([rest, chunk]);
    const whole = bytes.subarray(0, bytes.length - unfinishedLength(bytes));
    rest = bytes.subarray(whole.length);
    const isValid = isUtf8(whole);
    if (!hasMultibyteText) hasMultibyteText = isMostlyUtf8(whole);
    if (!isValid) return { isValid, hasMultibyteText, endsInCharacter: false };
  }
  return { isValid: true, hasMultibyteText, endsInCharacter: rest.length > 0 };
}

/** Text in a code page forms a valid sequence now and then, but far more that are not. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const beyondAscii = bytes.toString('utf8').replace(/\p{ASCII}+/gu, '');
  const valid = beyondAscii.replaceAll(REPLACEMENT, '').length;
  return valid > beyondAscii.length / 2;
}

/** How many bytes at the end are the start of a character that has not ended. */
function unfinishedLength(bytes: Buffer): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes.at(-back) ?? 0;
    if (byte < 0x80) return 0;
    if (byte >= 0xc0) return Math.clz32(~(byte << 24)) > back ? back : 0;
  }
  return 0;
}

function refuseUndecodable(file: InputFile, encoding: iconv.Encoding, checkpoint: () => void): void {
  let line = 1;
  for (const text of textChunks(file, encoding, checkpoint)) {
    const at = text.indexOf(REPLACEMENT);
    line += countLineEnds(at < 0 ? text : text.slice(0, at));
    if (at < 0) continue;
    throw mendable(
      file.name,
      `line ${line} has a byte that is not ${encoding} text. Mend it, or choose another encoding.`,
      'encoding',
    );
  }
}

function cutOffInCharacter(file: InputFile): CodedError {
  return invalidFile(file.name, 'the file is cut off: it ends in the middle of a character.');
}

export function isTextEncoding(name: string): boolean {
  return !/^(hex|base64)$/i.test(name) && iconv.encodingExists(name);
}

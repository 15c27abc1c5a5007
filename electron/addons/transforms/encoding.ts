import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { invalidFile } from '#core/files/input-file.ts';
import { xmlEncodingOf } from '#core/files/xml.ts';

export interface Decoded {
  /** With its byte order mark, if it has one. */
  text: string;
  encoding: string;
}

/** Decodes a file so that encoding the text gives the same bytes again. */
export function decode(bytes: Buffer, source: string): Decoded {
  const declared = xmlEncodingOf(bytes);
  // A Windows editor saves in the system's code page, whatever the declaration says.
  const isMislabelled = /^utf-?8$/i.test(declared) && !isUtf8(bytes) && bytes[0] !== 0xef;
  const likely = isMislabelled ? 'windows-1252' : declared;
  // Latin-1 has a character for each byte, also for those that a code page leaves undefined.
  for (const encoding of /^utf/i.test(likely) ? [likely] : [likely, 'latin1']) {
    const text = iconv.decode(bytes, encoding, { stripBOM: false });
    if (encode(text, encoding).equals(bytes)) return { text, encoding };
  }
  throw invalidFile(source, `it has bytes that are not valid ${likely}.`);
}

export function encode(text: string, encoding: string): Buffer {
  return iconv.encode(text, encoding, { addBOM: false });
}

/** Writes the characters that an encoding lacks as character references. */
export function fitTo(encoding: string, text: string): string {
  if (/^utf/i.test(encoding)) return text;
  return text.replace(/\P{ASCII}/gu, (character) =>
    iconv.decode(encode(character, encoding), encoding) === character
      ? character
      : `&#${character.codePointAt(0)};`,
  );
}

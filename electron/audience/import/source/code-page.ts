import { isAscii } from 'node:buffer';
import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import type { InputFile } from '#core/files/input-file.ts';
import { CODE_PAGES } from '#shared/audience/import.ts';
import { ambiguity, quoted, type Warn } from '../notes.ts';
import { countLineEnds, textChunks } from './chunks.ts';

const WESTERN = 'windows-1252';
const MAX_SAMPLE_LINES = 500;

/** The pages that the detector knows, by its names for them and their near relations. */
const DETECTED_PAGES: [iconv.Encoding, detectedAs: RegExp][] = [
  [WESTERN, /1252|8859-1$/],
  ['windows-1250', /1250|8859-2/],
  ['windows-1251', /1251|8859-5|KOI8/],
  ['windows-1254', /1254|8859-9/],
  ['windows-1257', /1257/],
  ['windows-1253', /1253|8859-7/],
  ['shift_jis', /JIS|EUC-JP/],
  ['gbk', /GB18030/],
  ['big5', /Big5/],
  ['cp949', /EUC-KR/],
  ['windows-1255', /1255|8859-8/],
  ['windows-1256', /1256|8859-6/],
];
const OTHER_LATIN_PAGES = new Set(['windows-1250', 'windows-1254', 'windows-1257']);

/** What other pages turn into when read as Western: runs of accents, signs in words, capitals in them. */
const UNLIKE_WESTERN =
  /[^\p{ASCII}]{4}|\p{L}[¡-©«¬¯-³¶-¹»-¿×÷ƒ†‡ˆ‰˜]\p{L}|\p{Ll}[À-ÞŠŒŽŸ]|[³¹¾¿£¥]\p{Ll}|[ƒ†‡ˆ‰˜\ufffd]/u;

/**
 * No byte says which code page a file is in. Text that reads well as Western European is taken as
 * that, with a warning that shows a word from it. For anything else the user has to choose.
 */
export function chooseCodePage(file: InputFile, warn: Warn, checkpoint: () => void): iconv.Encoding {
  const { firstLine, lines } = linesBeyondAscii(file, checkpoint);
  const sample = Buffer.from(lines.join('\n'), 'latin1');
  const read = (page: iconv.Encoding): string => iconv.decode(sample, page);
  const ranked = rankCodePages(sample).filter((page) => !read(page).includes('\ufffd'));
  const [likeliest = WESTERN] = ranked;

  const western = read(WESTERN);
  const hasRival = OTHER_LATIN_PAGES.has(likeliest) && read(likeliest) !== western;
  if (!hasRival && !UNLIKE_WESTERN.test(western)) {
    warn(
      `the file is not UTF-8 and was read as ${WESTERN}, which gives ${quoted(wordsBeyondAscii(western))}.`,
      'encoding',
    );
    return WESTERN;
  }

  const readings = Map.groupBy(ranked, (page) => quoted(wordsBeyondAscii(read(page))));
  const choices = [...readings].map(([reading, [value = WESTERN]]) => ({ value, reading }));
  throw ambiguity(
    {
      option: 'encoding',
      file: file.name,
      line: firstLine,
      column: null,
      text: null,
      choices,
    },
    'the file is not UTF-8, and does not say which encoding it has.',
  );
}

/** The detector's order, but with pages first whose reading has no word that mixes alphabets or signs. */
function rankCodePages(sample: Buffer): iconv.Encoding[] {
  const detected = analyse(sample).flatMap(
    ({ name }) => DETECTED_PAGES.find(([, names]) => names.test(name))?.[0] ?? [],
  );
  const oddities = (page: iconv.Encoding): number =>
    iconv
      .decode(sample, page)
      .match(/[a-z][^\p{ASCII}\p{sc=Latin}\s’]|[^\p{ASCII}\p{L}\s’]\p{L}|[À-ɏ]{4}|[ｦ-ﾟ]/gu)?.length ?? 0;
  const pages = [...new Set([...detected, ...CODE_PAGES])];
  return pages.sort((a, b) => Math.sign(oddities(a)) - Math.sign(oddities(b)));
}

/** One character for each byte. */
function linesBeyondAscii(file: InputFile, checkpoint: () => void): { firstLine: number; lines: string[] } {
  const lines: string[] = [];
  let firstLine = 1;
  for (const text of textChunks(file, 'latin1', checkpoint)) {
    if (lines.length === 0) {
      const at = text.search(/\P{ASCII}/u);
      firstLine += countLineEnds(at < 0 ? text : text.slice(0, at));
    }
    for (const line of text.split('\n')) if (!isAscii(Buffer.from(line))) lines.push(line);
    if (lines.length >= MAX_SAMPLE_LINES) break;
  }
  return { firstLine, lines: lines.slice(0, MAX_SAMPLE_LINES) };
}

function wordsBeyondAscii(text: string): string {
  const words = text.split(/[ \t\n,;|"]+/).filter((word) => /\P{ASCII}/u.test(word));
  return [...new Set(words)].slice(0, 4).join(' ');
}

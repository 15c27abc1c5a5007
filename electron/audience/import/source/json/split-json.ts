import { IMPORT_LIMITS } from '#shared/audience/import.ts';
import { MalformedText } from '../text/records.ts';

/** One record's text, not yet parsed. */
export interface JsonText {
  line: number;
  text: string;
  /** False for a last line with no line end after it. */
  isTerminated: boolean;
}

const STRING_OR_SIGN = /"(?:[^"\\\n]|\\.)*"?|[[\]{},\n]|[^\s"[\]{},]+/g;

/** JSON Lines. A broken line costs only itself. */
export function* splitLines(chunks: Iterable<string>): Generator<JsonText> {
  let line = 0;
  let rest = '';
  for (const chunk of chunks) {
    const lines = (rest + chunk).split('\n');
    rest = lines.pop() ?? '';
    for (const text of lines) {
      if (text.length > IMPORT_LIMITS.rowLength) throw tooLong(line + 1);
      line++;
      if (text.trim()) yield { line, text, isTerminated: true };
    }
    if (rest.length > IMPORT_LIMITS.rowLength) throw tooLong(line + 1);
  }
  if (rest.trim()) yield { line: line + 1, text: rest, isTerminated: false };
}

/**
 * Cuts the records out of JSON documents, holding one at a time: the items of an outermost list or
 * of the list under `listKey`, or without such a key each outermost object. What stands around the
 * records is checked as well, and handed to `onFrame` with an empty list in their place.
 */
export function* splitDocuments(
  chunks: Iterable<string>,
  listKey: string | null,
  onFrame: (frame: unknown) => void,
): Generator<JsonText> {
  const listOpening = listKey === null ? null : `"${listKey}":[`;
  let [line, depth, frame] = [1, 0, ''];
  /** Null outside the list of records. */
  let lastInList: 'opening' | 'record' | 'comma' | null = null;
  let record: { line: number; depth: number; text: string } | null = null;

  for (const tokens of tokenize(chunks, () => line)) {
    for (const token of tokens) {
      if (token === '\n') {
        line++;
        if (record) record.text += token;
        continue;
      }
      if (!record && lastInList && token !== ']') {
        if ((token === ',') !== (lastInList === 'record') || token === '}') throw unexpected(token, line);
        lastInList = token === ',' ? 'comma' : 'record';
        if (token === ',') continue;
        record = { line, depth, text: '' };
      } else if (!record && depth === 0) {
        if (token !== '{' && token !== '[') throw unexpected(token, line);
        if (token === '{' && listKey === null) record = { line, depth, text: '' };
      }
      if (token === '{' || token === '[') depth++;
      else if (token === '}' || token === ']') depth--;

      if (record) {
        // The blank keeps two numbers that lack a comma from becoming one.
        record.text += token.length > 1 && token[0] === '"' ? token : `${token} `;
        if (record.text.length > 2 * IMPORT_LIMITS.rowLength) throw tooLong(record.line);
        if (depth > record.depth) continue;
        yield { line: record.line, text: record.text, isTerminated: true };
        record = null;
        continue;
      }
      frame += token;
      if (frame.length > IMPORT_LIMITS.rowLength) throw tooLong(line);
      if (lastInList) lastInList = null;
      else if (frame === '[' || (listOpening && frame.endsWith(listOpening))) lastInList = 'opening';
      if (depth > 0) continue;
      onFrame(parseFrame(frame, line));
      frame = '';
    }
  }
  if (depth > 0) {
    const place = record
      ? `inside the record at line ${record.line}`
      : `at line ${line}, with a list still open`;
    throw new MalformedText(`the file is cut off, or a bracket or a quote is missing: it ends ${place}.`);
  }
}

/** Strings, signs, line ends and bare words. The last of a chunk may go on in the next, and waits for it. */
function* tokenize(chunks: Iterable<string>, currentLine: () => number): Generator<string[]> {
  let rest = '';
  for (const chunk of chunks) {
    const text = rest + chunk;
    const tokens: string[] = text.match(STRING_OR_SIGN) ?? [];
    // A backslash at the very end belongs to the string before it.
    if (tokens.at(-1) === '\\' && tokens.length > 1) tokens.pop();
    const last = tokens.pop() ?? '';
    rest = last && text.slice(text.lastIndexOf(last));
    yield tokens;
    if (rest.length > IMPORT_LIMITS.rowLength) throw tooLong(currentLine());
  }
  yield rest.match(STRING_OR_SIGN) ?? [];
}

function parseFrame(frame: string, line: number): unknown {
  try {
    return JSON.parse(frame.replace(/,\}$/, '}'));
  } catch {
    throw new MalformedText(`the JSON around the records, which ends at line ${line}, is broken.`);
  }
}

function unexpected(token: string, line: number): MalformedText {
  return new MalformedText(`line ${line} is not valid JSON: ${token.slice(0, 20)} does not belong there.`);
}

function tooLong(line: number): MalformedText {
  const limit = IMPORT_LIMITS.rowLength.toLocaleString('en');
  return new MalformedText(
    `the record at line ${line} is longer than ${limit} characters, or a bracket in it is never closed.`,
  );
}

import type { ImportQuestion } from '#shared/audience/import.ts';
import { CodedError } from '#shared/errors.ts';

const MAX_QUOTED_LENGTH = 60;

/** Tells the user what was assumed about a file. */
export type Warn = (message: string) => void;

export const FLAGS: Record<ImportQuestion['option'], string> = {
  encoding: '--encoding',
  dateOrder: '--date-order',
  decimal: '--decimal',
};

/** A cell or a header, short enough to stand in a message. */
export function quoted(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  return `"${line.length > MAX_QUOTED_LENGTH ? `${line.slice(0, MAX_QUOTED_LENGTH).toWellFormed()}…` : line}"`;
}

/** The failure for a file that can be read in several ways. It names the flag for each. */
export function ambiguity(question: ImportQuestion, cause: string): CodedError {
  const { file, line, column, option, choices } = question;
  const place = column === null ? `line ${line}` : `line ${line}, column ${quoted(column)}`;
  const flags = choices.map(({ value, reading }) => `${FLAGS[option]} ${value} (${reading})`);
  return new CodedError('ambiguous', `${file}: ${place}: ${cause} Choose ${flags.join(' or ')}.`, question);
}

import type { ImportQuestion, Remedy } from '#shared/audience/import.ts';
import { CodedError } from '#shared/errors.ts';

const MAX_QUOTED_LENGTH = 60;

/** Tells the user what was assumed about a file. Messages name no flag: each host has its own way to an option. */
export type Warn = (message: string, option?: Remedy) => void;

/** A cell or a header, short enough to stand in a message. */
export function quoted(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  return `"${line.length > MAX_QUOTED_LENGTH ? `${line.slice(0, MAX_QUOTED_LENGTH).toWellFormed()}…` : line}"`;
}

/** The failure for a file that can be read in several ways. */
export function ambiguity(question: ImportQuestion, cause: string): CodedError {
  const { file, line, column } = question;
  const place = column === null ? `line ${line}` : `line ${line}, column ${quoted(column)}`;
  return new CodedError('ambiguous', `${file}: ${place}: ${cause}`, question);
}

/** The failure for a file that an option may make readable. */
export function mendable(name: string, cause: string, option: Remedy): CodedError {
  return new CodedError('invalid-file', `${name}: ${cause}`, { option });
}

/** A file that is whole but has no rows to read. Among others in an archive or a workbook, it is only left out. */
export class NoTable extends CodedError {
  constructor(name: string, cause: string, option?: Remedy) {
    super('invalid-file', `${name}: ${cause}`, option && { option });
  }
}

export function tooLarge(name: string, cause: string): CodedError {
  return new CodedError('too-large', `${name}: ${cause}`);
}

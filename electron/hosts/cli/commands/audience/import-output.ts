import type { ImportKind } from '#shared/audience/history.ts';
import {
  type ImportedFile,
  type ImportQuestion,
  type ImportReport,
  type ImportWarning,
  type Remedy,
  ROW_OUTCOMES,
} from '#shared/audience/import.ts';
import { CodedError } from '#shared/errors.ts';
import { count, table } from '../../output.ts';

const SHOWN_PROBLEMS = 20;
const SHOWN_CHOICES = 8;

const FLAGS: Record<Remedy, string> = {
  map: '--map',
  only: '--only',
  type: '--type',
  encoding: '--encoding',
  separator: '--separator',
  dateOrder: '--date-order',
  decimal: '--decimal',
};

/** The importer says which option would help, and here that is a flag. */
export function rethrowWithFlags(error: unknown): never {
  const details =
    error instanceof CodedError ? (error.details as Partial<ImportQuestion> | undefined) : undefined;
  if (!(error instanceof CodedError) || !details?.option) throw error;
  const flag = FLAGS[details.option];
  const choices = details.choices
    ?.slice(0, SHOWN_CHOICES)
    .map(({ value, reading }) => `${flag} ${value} (${reading})`);
  const advice = choices ? `Choose ${choices.join(' or ')}.` : `See ${flag}.`;
  throw new CodedError(error.code, `${error.message} ${advice}`, error.details);
}

export function warningWithFlag({ message, option }: ImportWarning): string {
  return option ? `${message} To change that, use ${FLAGS[option]}.` : message;
}

export function describeImport(report: ImportReport, kind: ImportKind): string {
  const { files, read, problems, problemCount, created, skipped, alreadyThere, newProfiles } = report;
  const parts = files.map(describeFile);
  if (problemCount > 0) {
    const lines = problems
      .slice(0, SHOWN_PROBLEMS)
      .map(({ file, line, message }) => `${file}:${line}: ${message}`);
    const more = problemCount > lines.length ? ` (the first ${lines.length}; --json lists more)` : '';
    parts.push([`${count(problemCount, 'problem')}${more}:`, ...lines].join('\n'));
  }
  const figure = (number: number, word: string): string => `${number.toLocaleString('en')} ${word}`;
  const outcomes =
    kind === 'profiles'
      ? ROW_OUTCOMES.map((outcome) => figure(report[outcome], outcome)).join(', ')
      : `${figure(created, 'created')}, ${figure(skipped, 'skipped')}${alreadyThere ? ` (${figure(alreadyThere, 'already there')})` : ''}. ${count(newProfiles, 'new profile')}`;
  return [...parts, `Read ${count(read, 'row')}: ${outcomes}.`].join('\n\n');
}

function describeFile({ name, format, layout, encoding, isRemembered, columns }: ImportedFile): string {
  const notes = [layout, encoding ?? format, isRemembered && 'remembered mapping'].filter(Boolean);
  return `${name} (${notes.join(', ')})\n${table(columns, { Column: (each) => each.header, Field: (each) => each.field })}`;
}

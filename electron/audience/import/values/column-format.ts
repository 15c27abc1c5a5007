import type { DateOrder, DecimalMark, ImportOptions } from '#shared/audience/import.ts';
import { ambiguity, quoted, type Warn } from '../notes.ts';
import type { ColumnSurvey, ValueType } from './column-survey.ts';
import { isoDate, type ParsedDate, parseDate, parseNumericDate } from './dates.ts';
import { parseNumber } from './numbers.ts';
import type { SpellingPoll } from './spelling-poll.ts';

/** How to read the cells of one column. A reader answers null for a cell that it cannot read. */
export type ColumnFormat =
  | { type: 'text' }
  | { type: 'number'; read(text: string): number | null }
  | { type: 'date'; read(text: string): ParsedDate | null };

const SPELLINGS: Record<DateOrder | DecimalMark, string> = {
  dmy: 'the day first',
  mdy: 'the month first',
  point: 'decimal points',
  comma: 'decimal commas',
};

interface FormatContext {
  file: string;
  column: string;
  options: Pick<ImportOptions, 'dateOrder' | 'decimal'>;
  /** What the file's layout suggests, if anything. */
  usualDecimal: DecimalMark | undefined;
  warn: Warn;
}

interface Choice<Spelling extends string> {
  option: 'dateOrder' | 'decimal';
  poll: SpellingPoll<Spelling>;
  given: Spelling | undefined;
  usual?: Spelling;
  describe(text: string, spelling: Spelling): string;
}

export function settleFormat(type: ValueType, survey: ColumnSurvey, context: FormatContext): ColumnFormat {
  const { options, usualDecimal } = context;
  if (type === 'number') {
    const describe = (text: string, mark: DecimalMark): string => String(parseNumber(text, mark));
    const marks = choose(
      { option: 'decimal', poll: survey.numbers, given: options.decimal, usual: usualDecimal, describe },
      context,
    );
    return { type, read: firstReading(marks, parseNumber) };
  }
  if (type === 'date') {
    const describe = (text: string, order: DateOrder): string => {
      const date = parseDate(text, order);
      return date ? isoDate({ ...date, hasTimeOfDay: false }) : text;
    };
    const orders = choose(
      { option: 'dateOrder', poll: survey.dates, given: options.dateOrder, describe },
      context,
    );
    const read = firstReading(orders, parseDate);
    return { type, read: (text) => parseNumericDate(text) ?? read(text) };
  }
  if (survey.currencies.size > 1)
    context.warn(
      `column ${quoted(context.column)} has amounts in ${[...survey.currencies].join(' and ')}, and is kept as text.`,
    );
  return { type };
}

/** A value that only the other spelling can read, such as 12/31 among day-first dates, has but one meaning. */
function firstReading<Spelling, Value>(
  [preferred, other]: readonly [Spelling, Spelling],
  parse: (text: string, spelling: Spelling) => Value | null,
): (text: string) => Value | null {
  return (text) => parse(text, preferred) ?? parse(text, other);
}

/** Both spellings, the column's own first. Its values outrank an option, which covers all columns at once. */
function choose<Spelling extends DateOrder | DecimalMark>(
  { option, poll, given, usual, describe }: Choice<Spelling>,
  { file, column, warn }: FormatContext,
): readonly [Spelling, Spelling] {
  const [a, b] = poll.spellings;
  const startingWith = (first: Spelling): [Spelling, Spelling] => (first === a ? [a, b] : [b, a]);
  const verdict = poll.verdict();
  if (verdict.kind === 'indifferent') return poll.spellings;

  if (verdict.kind === 'proven') {
    const { spelling, by } = verdict;
    if (given && given !== spelling) {
      warn(
        `column ${quoted(column)} was read with ${SPELLINGS[spelling]}, since line ${by.line} has ${quoted(by.text)}.`,
      );
    }
    return startingWith(spelling);
  }

  if (given) return startingWith(given);
  const { line, text } = verdict.example;
  if (usual && !verdict.isMixed) {
    warn(`in column ${quoted(column)}, ${quoted(text)} was read as ${describe(text, usual)}.`, option);
    return startingWith(usual);
  }
  const choices = poll.spellings.map((value) => ({ value, reading: describe(text, value) }));
  const reason = verdict.isMixed
    ? 'the column has both spellings'
    : 'no other value in the column tells which is meant';
  throw ambiguity(
    { option, file, line, column, text, choices },
    `${quoted(text)} can be read in two ways, and ${reason}.`,
  );
}

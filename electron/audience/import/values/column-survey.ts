import { DATE_ORDERS, DECIMAL_MARKS } from '#shared/audience/import.ts';
import { isDateShaped, parseDate, parseNumericDate } from './dates.ts';
import { looksLikeCode, parseNumber, splitCurrency } from './numbers.ts';
import { SpellingPoll } from './spelling-poll.ts';
import { isPlaceholder } from './text.ts';

export type ValueType = 'text' | 'number' | 'date';

/** Learns from all the values of a column what type it has and how it is spelled, in constant memory. */
export class ColumnSurvey {
  readonly numbers = new SpellingPoll(DECIMAL_MARKS, parseNumber);
  readonly dates = new SpellingPoll(DATE_ORDERS, (text, order) => parseDate(text, order)?.time ?? null);
  /** The first two that amounts name. */
  readonly currencies = new Set<string>();
  readonly #expectsDates: boolean;
  #numericDates = 0;
  #statedNumbers = 0;
  #others = 0;
  #hasCodes = false;

  /** Only where dates are expected is 45688 or 20250131 taken for one. */
  constructor(expectsDates: boolean) {
    this.#expectsDates = expectsDates;
  }

  /** `isNumber`: the file itself says so, and the text is no evidence of how numbers are spelled in it. */
  add(text: string, line: number, isNumber: boolean): void {
    if (this.#expectsDates && isLikelyNumericDate(text)) this.#numericDates++;
    else if (isNumber) this.#statedNumbers++;
    else if (!/\p{Nd}/u.test(text)) {
      if (!isPlaceholder(text)) this.#others++;
    } else if (looksLikeCode(text)) this.#hasCodes = true;
    else if (this.numbers.add(text, line)) {
      const currency = this.currencies.size < 2 && splitCurrency(text)?.currency;
      if (currency) this.currencies.add(currency);
    } else if (!this.dates.add(text, line) && !isPlaceholder(text) && !isDateShaped(text)) this.#others++;
  }

  /** What most values are. One postcode such as 0171 shows that the other digits are no amounts either. */
  likeliestType(): ValueType {
    const plainNumbers = this.numbers.readable + this.#statedNumbers;
    // Among durations, a few may look like day numbers.
    const numericDates = this.#numericDates > 9 * plainNumbers ? this.#numericDates : 0;
    const numbers = plainNumbers + this.#numericDates - numericDates;
    const dates = this.dates.readable + numericDates;
    if (dates > numbers + this.#others) return 'date';
    return numbers > dates + this.#others && !this.#hasCodes && this.currencies.size < 2 ? 'number' : 'text';
  }
}

export function isLikelyNumericDate(text: string): boolean {
  const time = parseNumericDate(text)?.time;
  return time !== undefined && time > Date.UTC(1900, 0) && time < Date.UTC(2100, 0);
}

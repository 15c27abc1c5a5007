import { DATE_ORDERS, DECIMAL_MARKS } from '#shared/audience/import.ts';
import { isDateShaped, parseDate } from './dates.ts';
import { looksLikeCode, parseNumber } from './numbers.ts';
import { SpellingPoll } from './spelling-poll.ts';
import { isPlaceholder } from './text.ts';

export type ValueType = 'text' | 'number' | 'date';

/** Learns from all the values of a column what type it has and how it is spelled, in constant memory. */
export class ColumnSurvey {
  readonly numbers = new SpellingPoll(DECIMAL_MARKS, parseNumber);
  readonly dates = new SpellingPoll(DATE_ORDERS, (text, order) => parseDate(text, order)?.time ?? null);
  #others = 0;
  #hasCodes = false;

  add(text: string, line: number): void {
    if (!/\p{Nd}/u.test(text)) {
      if (!isPlaceholder(text)) this.#others++;
    } else if (looksLikeCode(text)) this.#hasCodes = true;
    else if (!this.numbers.add(text, line) && !this.dates.add(text, line)) {
      if (!isPlaceholder(text) && !isDateShaped(text)) this.#others++;
    }
  }

  /** What most values are. One postcode such as 0171 shows that the other digits are no amounts either. */
  likeliestType(): ValueType {
    const [numbers, dates] = [this.numbers.readable, this.dates.readable];
    if (dates > numbers + this.#others) return 'date';
    return numbers > dates + this.#others && !this.#hasCodes ? 'number' : 'text';
  }
}

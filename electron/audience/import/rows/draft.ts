import type { Json } from '#shared/json.ts';
import type { EventSighting } from '../../events/fold-event.ts';
import type { Sighting } from '../../profiles/identify.ts';

/** What the cells of one row have said so far. The payload is among the person's fields, whoever gets it. */
export interface Draft extends Sighting {
  nameParts: { FirstName?: string; MiddleName?: string; LastName?: string };
  event: Partial<EventSighting>;
  /** From a column of its own, beside the date. */
  timeOfDay?: number;
}

/** Puts a cell in its place. If the cell is bad, it answers with what is wrong. `value` is as in `Row.values`. */
export type CellWriter = (draft: Draft, text: string, value: Json | undefined) => string | undefined;

/** Tools that take an id for a number write 1042 as 1042.0. */
export function withoutZeroFraction(text: string): string {
  return /^\d+\.0$/.test(text) ? text.slice(0, -2) : text;
}

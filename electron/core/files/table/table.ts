import { DAY_MS } from '#shared/audience/time.ts';
/** Text stays text in a spreadsheet, whatever it looks like. A date is written in UTC. */
export type Cell = string | number | boolean | Date | null | undefined;

export interface Table {
  headers: string[];
  /** Read once, a row at a time. */
  rows: Iterable<Cell[]>;
}

export const EXCEL_LIMITS = { rows: 1_048_576, columns: 16_384, cellLength: 32_767 };

export function isWholeDay(date: Date): boolean {
  return date.getTime() % DAY_MS === 0;
}

/** Days as Excel counts them, or null where it cannot: it misplaces those before March 1900, and ends with 9999. */
export function excelDays(date: Date): number | null {
  const days = (date.getTime() - Date.UTC(1899, 11, 30)) / DAY_MS;
  return days >= 61 && date.getUTCFullYear() <= 9999 ? days : null;
}

/** `2025-03-09 14:30:00`, which Excel reads as a date in every region. */
export function dateText(date: Date): string {
  const [day = '', time = ''] = date.toISOString().split('T');
  return isWholeDay(date) ? day : `${day} ${time.slice(0, 8)}`;
}

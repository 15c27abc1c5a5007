import type { Table } from './table.ts';

/** A list with an object for each row, one to a line. */
export function* jsonLines({ headers, rows }: Table): Generator<string> {
  let separator = '\n';
  yield '[';
  for (const row of rows) {
    yield separator + JSON.stringify(Object.fromEntries(headers.map((name, at) => [name, row[at] ?? null])));
    separator = ',\n';
  }
  yield '\n]\n';
}

import { foldLabel } from '#shared/audience/fold.ts';
import type { Warn } from '../notes.ts';
import type { Row, Table } from '../source/table.ts';

const HEADER = 'Status';

/** Mailchimp exports a file for each status and has no column for it, so one is added. */
export function withMailchimpStatus(table: Table, warn: Warn): Table {
  const labels = table.headers.map(foldLabel);
  if (labels.includes(foldLabel(HEADER))) return table;
  const status = statusOf(table.name, labels);
  if (!status) {
    warn('Mailchimp gives the status in the name of the file, and this name has none. No status is set.');
    return table;
  }
  const withStatus = (row: Row): Row => ({
    ...row,
    cells: [...labels.map((_, at) => row.cells[at] ?? ''), status],
  });
  return {
    ...table,
    headers: [...table.headers, HEADER],
    sample: table.sample.map(withStatus),
    *rows(onProgress) {
      for (const row of table.rows(onProgress)) yield withStatus(row);
    },
  };
}

function statusOf(name: string, labels: string[]): string | undefined {
  const fileName = foldLabel(name.split('/').at(-1) ?? '');
  const named = /(un|non)?subscribed|cleaned|archived|pending/.exec(fileName)?.[0];
  if (named) return named;
  return labels.includes('unsubtime') ? 'unsubscribed' : labels.includes('cleantime') ? 'cleaned' : undefined;
}

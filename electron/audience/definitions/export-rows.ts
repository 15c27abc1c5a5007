import type { Cell } from '#core/files/table/table.ts';
import { writeTable } from '#core/files/table/write-table.ts';
import type { TableFormat } from '#shared/files.ts';
import type { Json } from '#shared/json.ts';
import type { KqlResult } from '#shared/kql/result.ts';
import type { KqlType } from '#shared/kql/values/types.ts';

/** The rows are read in one go, since a query such as `sample` gives others each time that it runs. */
const MAX_ROWS = 100_000;

export async function exportRows(
  read: (page: { skip: number; top: number }) => KqlResult,
  path: string,
  format: TableFormat,
): Promise<{ count: number; total: number; warnings: string[] }> {
  const { columns, items, total } = read({ skip: 0, top: MAX_ROWS });
  const written = await writeTable(path, format, {
    headers: columns.map(({ name }) => name),
    rows: items.map((row) => columns.map(({ name, type }) => cellOf(row[name] ?? null, type))),
  });
  return { ...written, total };
}

function cellOf(value: Json, type: KqlType): Cell {
  if (value === null) return null;
  if (typeof value === 'object') return JSON.stringify(value);
  return type === 'datetime' ? new Date(String(value)) : value;
}

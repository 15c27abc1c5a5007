import { Table } from '@mantine/core';
import type { ReactNode } from 'react';

interface Props<Row> {
  label: string;
  rows: readonly Row[];
  columns: [heading: string, cellOf: (row: Row) => ReactNode][];
}

/** A table that is only read. */
export function SimpleTable<Row>({ label, rows, columns }: Props<Row>): ReactNode {
  const data = {
    head: columns.map(([heading]) => heading),
    body: rows.map((row) => columns.map(([, cellOf]) => cellOf(row))),
  };
  return <Table aria-label={label} data={data} verticalSpacing="0.3125rem" />;
}

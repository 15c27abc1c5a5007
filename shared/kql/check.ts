import { bind } from './bind/bind.ts';
import { isAggregated } from './lineage.ts';
import type { Parameters } from './parameters.ts';
import type { Table } from './plan.ts';
import { Problem } from './problem.ts';
import type { ResultColumn } from './result.ts';

/** What a query's result will be like. */
interface Shape {
  columns: ResultColumn[];
  /** Its rows come from `summarize` or `count`, so that there are no occurrences left to count. */
  aggregates: boolean;
  /** It has a string column `DeviceId`, and so can choose profiles. */
  keepsDeviceId: boolean;
}

export type Checked = { shape: Shape; problem?: never } | { problem: Problem; shape?: never };

/** Finds a query's first fault without running it. A parameter needs only its type. */
export function check(query: string, parameters: Parameters = {}): Checked {
  try {
    return { shape: shapeOf(bind(query, parameters, { needsValues: false })) };
  } catch (error) {
    if (error instanceof Problem) return { problem: error };
    throw error;
  }
}

export function shapeOf({ plan, fields }: Table): Shape {
  const columns = fields.map(({ name, column }) => ({ name, type: column.type }));
  const keepsDeviceId = columns.some(({ name, type }) => name === 'DeviceId' && type === 'string');
  return { columns, aggregates: isAggregated(plan), keepsDeviceId };
}

export type AggregateName =
  | 'count'
  | 'dcount'
  | 'sum'
  | 'avg'
  | 'min'
  | 'max'
  | 'arg_min'
  | 'arg_max'
  | 'make_set'
  | 'make_list'
  | 'percentile';

interface Aggregate {
  /** What the plan computes. A second argument of type bool is a filter on its rows. */
  name: AggregateName;
  signatures: string;
  /** Of its column's name, where that is not the function's own name. */
  prefix?: string;
}

const over = (types: string, rest: string, gives = 'same'): string =>
  types
    .split(' ')
    .map((type) => `${type} ${rest} > ${gives}`)
    .join(';');

const SUMMED = 'long real timespan';
const ORDERED = 'int long real datetime timespan string bool';
const mean = (rest: string): string => over('real timespan datetime', rest);

export const AGGREGATES: Record<string, Aggregate> = {
  count: { name: 'count', signatures: '> long' },
  countif: { name: 'count', signatures: 'bool > long' },
  dcount: { name: 'dcount', signatures: 'any size? > long' },
  dcountif: { name: 'dcount', signatures: 'any bool size? > long' },
  sum: { name: 'sum', signatures: over(SUMMED, '') },
  sumif: { name: 'sum', signatures: over(SUMMED, 'bool') },
  avg: { name: 'avg', signatures: mean('') },
  avgif: { name: 'avg', signatures: mean('bool') },
  min: { name: 'min', signatures: over(ORDERED, '') },
  minif: { name: 'min', signatures: over(ORDERED, 'bool') },
  max: { name: 'max', signatures: over(ORDERED, '') },
  maxif: { name: 'max', signatures: over(ORDERED, 'bool') },
  arg_min: { name: 'arg_min', signatures: over(ORDERED, 'any…'), prefix: 'min' },
  arg_max: { name: 'arg_max', signatures: over(ORDERED, 'any…'), prefix: 'max' },
  make_set: { name: 'make_set', signatures: 'packed size? > dynamic', prefix: 'set' },
  make_set_if: { name: 'make_set', signatures: 'packed bool size? > dynamic', prefix: 'set' },
  make_list: { name: 'make_list', signatures: 'packed size? > dynamic', prefix: 'list' },
  make_list_if: { name: 'make_list', signatures: 'packed bool size? > dynamic', prefix: 'list' },
  percentile: { name: 'percentile', signatures: over('int long real datetime timespan', 'percent') },
};

import { type Condition, fieldRule, type ValueTest } from '#shared/audience/condition.ts';
import type { FieldKind } from '#shared/audience/field.ts';
import { choiceOf, conditionOf, type FacetOption, type Filter, withChoice } from '#shared/audience/filter.ts';
import type { Bin, FieldFacet } from '#shared/audience/summary.ts';
import { profileField } from '../sql/fields.ts';
import { q, type Sql } from '../sql/fragment.ts';
import { asNumber, asTime } from '../sql/value-tests.ts';
import type { SqlEngine } from '../sql-engine.ts';
import { type Bins, binOf, calendarBins, NO_BINS, numberBins } from './bins.ts';
import type { Recall } from './memory.ts';
import { scanMatches } from './scan.ts';

const MAX_BINS = 24;
/** A longer text cannot be chosen, since a rule could not hold it. */
const MAX_VALUE_LENGTH = 2000;

interface Request {
  filter: Filter;
  within: Condition;
  field: string;
  kind: FieldKind;
  search: string;
  top: number;
}

/** Counted without the field's own choices, so that an option tells what choosing it would bring. */
export function countFieldFacet(engine: SqlEngine, recall: Recall, request: Request): FieldFacet {
  const { filter, within, field, kind } = request;
  const others = conditionOf({ ...filter, ...withChoice(filter, { field }) }, within);
  const countWith = (test: ValueTest): number =>
    recall(['option', others, field, test], () =>
      engine.count({ kind: 'all', of: [others, fieldRule(field, test)] }),
    );

  const facet = {
    id: 'facet',
    values: [],
    hasMore: false,
    bins: [],
    empty: countWith({ op: 'empty' }),
  } satisfies FieldFacet;
  return kind === 'number' || kind === 'date'
    ? { ...facet, bins: countBins(engine, recall, others, request) }
    : { ...facet, ...countValues(engine, recall, others, request, countWith) };
}

function countValues(
  engine: SqlEngine,
  recall: Recall,
  others: Condition,
  { filter, within, field, search, top }: Request,
  countWith: (test: ValueTest) => number,
): Pick<FieldFacet, 'values' | 'hasMore'> {
  const commonest = (among: Condition): FacetOption<string>[] =>
    recall(['values', among, field, search, top], () =>
      engine.profileValues(among, { field, search, top: top + 1 }),
    ).map(({ value, count }) => ({ value: String(value), count }));
  const found = commonest(others);
  // While there is room, values that the other facets rule out stay in the list, with a count of none.
  const ruledOut = found.length > top ? [] : commonest(within).map(({ value }) => ({ value, count: 0 }));
  const known = new Map<string, FacetOption<string>>();
  for (const option of [...found, ...ruledOut]) {
    if (option.value.length <= MAX_VALUE_LENGTH && !known.has(option.value.toLowerCase()))
      known.set(option.value.toLowerCase(), option);
  }

  const counted = (value: string): FacetOption<string> => ({
    value,
    count: countWith({ op: 'is', values: [value] }),
  });
  const listed = new Map([...known].slice(0, top));
  for (const value of choiceOf(filter, field).values ?? []) {
    const option = known.get(value.toLowerCase());
    listed.set(value.toLowerCase(), option ? { ...option, value } : counted(value));
  }
  const values = [...listed.values()];
  // A device id is the one text whose case counts.
  return {
    values: field === 'DeviceIds' ? values.map(({ value }) => counted(value)) : values,
    hasMore: known.size > top,
  };
}

/** The bins follow from everyone in `within`, so that they stay in place while the counts change. */
function countBins(
  engine: SqlEngine,
  recall: Recall,
  others: Condition,
  { within, field, kind }: Request,
): Bin[] {
  const column = profileField(field);
  const value = kind === 'date' ? asTime(column) : asNumber(column.value);
  const { rows } = column;
  // OFFSET keeps SQLite from merging the queries, which would read the value anew for each comparison.
  const valuesOf = (among: Condition): Sql => {
    const owners = scanMatches(engine, among);
    const pairs = rows
      ? q`SELECT p.id, ${value} AS x FROM (SELECT p.* FROM ${owners}) AS p CROSS JOIN ${rows.from} WHERE ${rows.where}`
      : q`SELECT p.id, ${value} AS x FROM ${owners}`;
    return q`(${pairs} LIMIT -1 OFFSET 0) WHERE x IS NOT NULL`;
  };

  const { ranges, edges } = recall(['bins', within, field, kind], (): Bins => {
    const all = engine
      .prepare<number>(q`SELECT x FROM ${valuesOf(within)}`)
      .pluck()
      .all();
    const sorted = Float64Array.from(all).filter(Number.isFinite).sort();
    if (sorted.length === 0) return NO_BINS;
    return kind === 'date'
      ? calendarBins(sorted[0] ?? 0, sorted.at(-1) ?? 0, MAX_BINS)
      : numberBins(sorted, MAX_BINS);
  });
  const counts = recall(['histogram', within, others, field, kind], () => {
    const query = q`SELECT ${binOf(q`x`, edges)}, count(DISTINCT id) FROM ${valuesOf(others)} GROUP BY 1`;
    return new Map(engine.prepare<[number, number]>(query).raw().all());
  });
  return ranges.map((range, index) => ({ range, count: counts.get(index) ?? 0 }));
}

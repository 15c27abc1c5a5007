import type { ListQuery } from '#shared/audience/api/list.ts';
import type { Page } from '#shared/channels/channel.ts';
import type { FieldKinds } from '#shared/odata/field-rules.ts';
import { readRecordFilter, readRecordOrder } from '#shared/odata/read.ts';
import { type FieldSql, jsonField } from '../query/sql/fields.ts';
import { compileTree, q } from '../query/sql/fragment.ts';
import { whileWanted } from '../query/sql/functions.ts';
import { compileFieldTest } from '../query/sql/value-tests.ts';
import type { SqlEngine } from '../query/sql-engine.ts';
import { selectPage } from './select-page.ts';

/**
 * Filters, sorts and pages a short list, such as the scopes. It goes through the SQL that profiles go
 * through, so a comparison means the same everywhere. `kinds` names the fields, with dots for those inside others.
 */
export function listRecords<Item>(
  engine: SqlEngine,
  records: Item[],
  kinds: FieldKinds,
  { $filter, $orderBy, ...paging }: ListQuery,
): Page<Item> {
  const fieldOf = (path: string): FieldSql => jsonField(q`r.value`, path.split('.'));
  const test = compileTree(readRecordFilter($filter, kinds), (rule) =>
    compileFieldTest(fieldOf(rule.field), rule.test, engine.vantage.now),
  );
  const matches = q`json_each(${JSON.stringify(records)}) AS r WHERE ${whileWanted(q`r.key`, test)}`;
  const order = readRecordOrder($orderBy, kinds);
  const { items, total } = selectPage(engine, { id: q`r.key`, matches, order, fieldOf }, paging);
  return { items: items.map((index) => records[index] as Item), total };
}

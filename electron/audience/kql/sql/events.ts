import type { Bounds } from '#shared/audience/period.ts';
import type { EventColumnName } from '#shared/kql/catalogue/events.ts';
import type { EventsPlan } from '#shared/kql/lineage.ts';
import { TICKS_AT_1970 } from '#shared/kql/values/datetime.ts';
import { commaList, q, Sql } from '../../query/sql/fragment.ts';
import { bound } from './pieces.ts';
import type { Relation } from './relation.ts';

/** Which events `Events` holds. */
export interface EventSource {
  /** Left out, all scopes. */
  scopeId?: number;
  bounds: Bounds[];
  /** How often a loop asks whether to go on. A power of two. */
  rowsPerCheck: number;
  /** Whether to group and join through the index by device. It is asked only of a query that reads events. */
  liesByDevice(): boolean;
  /** A further test for some readings of the table, given its alias. */
  narrow?(plan: EventsPlan, e: Sql): Sql | undefined;
}

const TICKS = new Sql(`* 10000 + ${TICKS_AT_1970}`);

const VALUES: Record<EventColumnName, (e: Sql) => Sql> = {
  TrackId: (e) => q`coalesce(${e}.track_id, '')`,
  // The plus hides the index from SQLite.
  DeviceId: (e) => q`(+${e}.device)`,
  EventType: (e) => q`(SELECT name FROM event_types WHERE id = ${e}.type_id)`,
  EventTime: (e) => q`(${e}.time ${TICKS})`,
  Value: (e) => q`coalesce(${e}.value, '')`,
  Scope: (e) => q`(SELECT name FROM scopes WHERE id = ${scopeOf(e)})`,
  CountryCode: (e) => q`coalesce(${e}.country_code, '')`,
  PageUri: (e) => q`coalesce(${e}.page_uri, '')`,
  PageTitle: (e) => q`coalesce(${e}.page_title, '')`,
  RemoteAddress: (e) => q`coalesce(${e}.remote_address, '')`,
  Payload: (e) => q`${e}.payload`,
  User: (e) => q`CASE
    WHEN ${e}.user_info IS NOT NULL
      THEN json_object('Name', ${e}.user_name, 'Email', ${e}.user_email, 'Info', json(${e}.user_info))
    WHEN coalesce(${e}.user_name, ${e}.user_email) IS NOT NULL
      THEN json_object('Name', ${e}.user_name, 'Email', ${e}.user_email) END`,
};

const scopeOf = (e: Sql): Sql => q`(SELECT scope_id FROM profiles WHERE id = ${e}.profile_id)`;

export function readEvents(plan: EventsPlan, source: EventSource, e: Sql): Relation {
  const { scopeId, bounds, narrow } = source;
  const indexed = source.liesByDevice() ? plan.columns.DeviceId : undefined;
  const values = new Map(
    Object.entries(VALUES).map(([name, value]) => [plan.columns[name as EventColumnName], value]),
  );
  const tests = [narrow?.(plan, e) ?? q`TRUE`];
  for (const { start, end } of bounds) {
    if (start !== null) tests.push(q`${e}.time >= ${start}`);
    if (end !== null) tests.push(q`${e}.time < ${end}`);
  }
  tests.push(q`(${e}.id & ${new Sql(String(source.rowsPerCheck - 1))} OR kql_go_on())`);
  if (scopeId !== undefined) tests.push(q`${scopeOf(e)} = ${scopeId}`);

  return {
    indexed,
    value: (column) =>
      column === indexed ? q`${e}.device` : (values.get(column)?.(e) ?? q`${e}.profile_id`),
    source: () => q`events AS ${e}`,
    tests,
    among(column, constants) {
      const list = commaList(constants.map(bound));
      if (column === plan.columns.DeviceId) return q`(${e}.device IN (${list}))`;
      if (column !== plan.columns.EventType) return undefined;
      const types = q`(SELECT id FROM event_types WHERE name IN (${list}))`;
      return constants.length === 1 ? q`(${e}.type_id IS ${types})` : q`(${e}.type_id IN ${types})`;
    },
  };
}

import { eventsBehind, narrowable } from '#shared/kql/lineage.ts';
import type { Column, Plan } from '#shared/kql/plan.ts';
import { q, type Sql } from '../../query/sql/fragment.ts';
import { createCompiler } from './compile.ts';
import type { EventSource } from './events.ts';
import { fromWhere, UNMERGED } from './relation.ts';

export interface MembersRequest {
  /** Tests a profile's number of rows, over all its devices. Only a profile that has a row is tested. */
  occurrences?: { times: 'atLeast' | 'atMost' | 'exactly'; count: number };
  /** Asks only about these few. */
  profileIds?: number[];
  /** Selects a profile once for each of its rows. */
  eachRow?: true;
}

/** Selects `profile_id`, once for each profile that the rows belong to. */
export function compileMembers(
  plan: Plan,
  device: Column,
  source: EventSource,
  now: Date,
  request: MembersRequest,
): Sql {
  const { occurrences, profileIds, eachRow } = request;
  const wanted = profileIds && q`(SELECT value FROM json_each(${JSON.stringify(profileIds)}))`;
  const owners =
    ownersOfEvents(plan, device, source, now, wanted) ?? ownersOfDevices(plan, device, source, now, wanted);
  const asked = wanted ? q`WHERE +profile_id IN ${wanted}` : q``;
  if (eachRow) return q`SELECT profile_id FROM (${owners}) ${asked}`;
  if (!occurrences) return q`SELECT DISTINCT profile_id FROM (${owners}) ${asked}`;
  const comparison = { atLeast: q`>=`, atMost: q`<=`, exactly: q`=` }[occurrences.times];
  return q`SELECT profile_id FROM (${owners}) ${asked} GROUP BY profile_id HAVING count(*) ${comparison} ${occurrences.count}`;
}

/** A row that is still an event belongs to the event's own profile, as in the builder, also on a shared device. */
function ownersOfEvents(
  plan: Plan,
  device: Column,
  source: EventSource,
  now: Date,
  wanted?: Sql,
): Sql | undefined {
  const events = eventsBehind(plan);
  if (events?.columns.DeviceId !== device) return undefined;
  const canNarrow = wanted && narrowable(plan, device).includes(events);
  const narrow: EventSource['narrow'] = (read, e) =>
    canNarrow && read === events ? q`${e}.profile_id IN ${wanted}` : undefined;
  const rows = createCompiler({ ...source, narrow }, now).relation(plan);
  return q`SELECT ${rows.value(events.profile)} AS profile_id ${fromWhere(rows)}`;
}

function ownersOfDevices(plan: Plan, device: Column, source: EventSource, now: Date, wanted?: Sql): Sql {
  const narrowed = narrowable(plan, device);
  const narrow: EventSource['narrow'] = (read, e) =>
    wanted && narrowed.includes(read)
      ? q`${e}.device IN (SELECT device FROM devices WHERE profile_id IN ${wanted})`
      : undefined;
  const rows = createCompiler({ ...source, narrow }, now).relation(plan);
  const scopes = source.scopeId === undefined ? q`SELECT id FROM scopes` : q`${source.scopeId}`;
  return q`SELECT d.profile_id FROM (SELECT ${rows.value(device)} AS device ${fromWhere(rows)} ${UNMERGED}) AS found
    CROSS JOIN devices AS d ON d.scope_id IN (${scopes}) AND d.device = found.device`;
}

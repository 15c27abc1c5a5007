import { expect, test, vi } from 'vitest';
import { isLookUp } from '#shared/audience/api/list.ts';
import { SqlEngine } from '../../electron/audience/query/sql-engine.ts';
import { openAudience } from '../audience/support.ts';

const GUID = '6f1c2a9e-53d1-4b7a-9c11-0a2b3c4d5e6f';

test.each([
  ['profiles', `DeviceIds eq ${GUID}`, 'SEARCH devices USING PRIMARY KEY (scope_id=? AND device=?)'],
  ['profiles', 'Info.Email eq a@b.example and Scope eq shop', 'profiles_by_email'],
  ['profiles', 'Info.Email eq a@b.example and Payload.tier eq gold', 'profiles_by_email'],
  ['profiles', `ProfileId eq ${GUID}`, '(guid=?)'],
  ['events', 'DeviceId eq d1', 'events_by_device'],
  ['events', 'EventType eq open and DeviceId eq a@b.example and Payload.mailing eq 1', 'events_by_device'],
  ['events', 'User.Email eq a@b.example and EventTime ge 2025-01-01', 'events_by_email'],
  ['events', 'User.Email eq a@b.example, c@d.example or DeviceId eq d1', 'events_by_email'],
])('%s with %s are listed and counted by an index', async (list, $filter, index) => {
  const { db, call } = await openAudience();
  const prepare = vi.spyOn(SqlEngine.prototype, 'prepare');
  call(`api.${list}.list`, { $filter, $orderBy: list === 'events' ? 'EventTime DESC' : '', $skip: 1 });
  const plans = prepare.mock.calls.map(([{ text, values }]) =>
    db
      .prepare(`EXPLAIN QUERY PLAN ${text}`)
      .all(values)
      .map(({ detail }) => detail)
      .join('\n'),
  );
  prepare.mockRestore();

  expect(plans).toHaveLength(2);
  for (const plan of plans) {
    expect(plan).toContain(index);
    expect(plan).not.toMatch(/SCAN (p|e|devices)\b/);
  }
  expect(isLookUp({ $filter })).toBe(true);
});

test.each([
  '',
  'Name eq a',
  'DeviceId ne a',
  'not DeviceId eq a',
  'Info.Email eq null',
  'DeviceId eq a or Value eq b',
])('"%s" may read everyone, and is kept out of the lane for look-ups', ($filter) =>
  expect(isLookUp({ $filter })).toBe(false),
);

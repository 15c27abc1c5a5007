import { expect, test } from 'vitest';
import { EVERYONE } from '#shared/audience/condition.ts';
import { event } from '../people-support.ts';
import { openCustomers, using } from './support.ts';

test("a segment whose query goes past a limit does not hide a person's other segments", async () => {
  const { call, save, find, track } = await openCustomers();
  save({ Name: 'doubled', Query: 'Events | where strlen(strcat(Value, Value)) > 0' });
  call('segments.create', { Name: 'All', Condition: EVERYONE });
  call('segments.create', { Name: 'Doubled', Condition: using('doubled') });
  track(event('b', 1, { value: 'x'.repeat(600_000) }));
  const { items } = call('segments.ofProfile', find('b'));

  expect(items.map(({ Name, isUnknown }) => [Name, isUnknown])).toEqual([
    ['All', undefined],
    ['Doubled', true],
  ]);
});

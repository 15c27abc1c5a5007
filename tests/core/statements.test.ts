import { expect, test } from 'vitest';
import { sql } from '#core/database/database.ts';
import { openTestCore } from '../support/core.ts';

test('callers that share a statement each get rows in the form that they ask for', async () => {
  const { audience: db } = (await openTestCore()).workspace;
  const one = () => sql(db, 'SELECT 1 AS one');

  expect([one().pluck().get(), one().get(), one().raw().get(), one().get()]).toEqual([
    1,
    { one: 1 },
    [1],
    { one: 1 },
  ]);
});

import { expect, test } from 'vitest';
import { z } from 'zod';
import { listQuerySchema } from '#shared/audience/api/list.ts';
import { listRecords } from '../../electron/audience/api/list-records.ts';
import { createAsk } from '../../electron/audience/query/ask.ts';
import { conform } from '../../electron/hosts/http/profile-store/conform.ts';
import { readQueryString } from '../../electron/hosts/http/profile-store/query-string.ts';
import { openTestCore } from '../support/core.ts';

test.each([
  ['Info.Email+eq+a%2Bb%40c.example', 'Info.Email eq a+b@c.example'],
  ['Info.Email%20eq%20a+b+c@d.example', 'Info.Email eq a+b+c@d.example'],
  ['Info.Email+eq+a@c.example%20', 'Info.Email eq a@c.example'],
  ['Info.Email%20eq%20a@c.example+and+Visits%20gt%201', 'Info.Email eq a@c.example and Visits gt 1'],
  ['Info.Phone%20eq%20%22+46%2070%22', 'Info.Phone eq "+46 70"'],
  ['LastSeen%20gt%202025-03-01T10:00:00+01:00', 'LastSeen gt 2025-03-01T10:00:00+01:00'],
  ['Name%20eq%20%22Ann+Lee%22', 'Name eq "Ann Lee"'],
  ['Payload.off%20eq%2050%', 'Payload.off eq 50%'],
  ['Payload.token%20eq%20YQ==', 'Payload.token eq YQ=='],
])('the filter %s reads as %s', (sent, meant) => {
  expect(readQueryString(`?$filter=${sent}`)).toEqual({ $filter: meant });
});

test('blank and nameless parameters are left out, and of two the first counts', () => {
  expect(readQueryString('?%24top=1%20&$top=2&$skip=&=3&100&&')).toEqual({ $top: '1' });
});

test('a body is read as .NET reads it, but the keys of a map keep their case', () => {
  const bound = z.union([z.string(), z.object({ Days: z.int() })]);
  const schema = z.object({
    Name: z.string(),
    On: z.boolean().default(true),
    Note: z.string().optional(),
    Items: z.array(z.object({ Order: z.enum(['Asc', 'Desc']), From: bound })),
    Map: z.record(z.string(), z.unknown()),
  });
  const sent = {
    name: 'a',
    Name: 1,
    NAME: 'b',
    on: 'False',
    note: null,
    other: 1,
    items: [{ order: 'desc', from: { days: '2' } }],
    map: { aB: null },
  };
  expect(conform(schema, sent)).toEqual({
    Name: '1',
    On: false,
    Items: [{ Order: 'Desc', From: { Days: 2 } }],
    Map: { aB: null },
  });
});

test('a short list is filtered and sorted by lists, truths, dates and numbers', async () => {
  const { workspace } = await openTestCore();
  const kinds = { Name: 'text', Fans: 'text', Archived: 'boolean', Created: 'date', Size: 'number' };
  const records = [
    { Name: 'a', Fans: ['ann', 'bo'], Archived: false, Created: '2025-01-02T00:00:00.000Z', Size: 10 },
    { Name: 'b', Fans: ['bo'], Archived: true, Created: '2025-01-03T00:00:00.000Z', Size: 9 },
    { Name: 'c', Fans: [], Archived: false, Created: '2025-01-01T00:00:00.000Z', Size: null },
  ];
  const names = (query) =>
    createAsk(workspace.audience)({ now: new Date(), throwIfCancelled() {} }, undefined, (engine) =>
      listRecords(engine, records, kinds, listQuerySchema.parse(query))
        .items.map(({ Name }) => Name)
        .join(''),
    );
  expect(names({ $filter: 'Fans eq "ann" AND Fans eq "BO"' })).toBe('a');
  expect(names({ $filter: 'Archived eq false', $orderBy: 'Created' })).toBe('ca');
  expect(names({ $filter: 'Created ge 2025-01-02', $orderBy: 'Size' })).toBe('ba');
  expect(names({ $filter: 'Size ne 9', $skip: 1 })).toBe('c');
});

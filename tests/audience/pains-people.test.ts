import { expect, test } from 'vitest';
import { tempFile } from '../support/folders.ts';
import { openPeople } from './people-support.ts';
import { lines } from './support.ts';

async function openWithFiles() {
  const people = await openPeople();
  const run = (channel, rows) =>
    people.call(channel, { files: [{ path: tempFile('rows.csv', lines(...rows)) }] });
  return {
    ...people,
    peopleFile: (...rows) => run('profiles.import', rows),
    eventsFile: (...rows) => run('events.import', ['DeviceId,EventType,EventTime,Email', ...rows]),
    whoOrdered: (count, period) =>
      people.call('profiles.query', {
        condition: { kind: 'did', event: { type: 'order' }, times: 'atLeast', count, period },
      }).items,
  };
}

test('an order imported today belongs to the day it was placed', async () => {
  const { peopleFile, eventsFile, whoOrdered, find } = await openWithFiles();
  peopleFile('id,first seen,last seen', 'a,2024-02-01,2024-06-01');
  eventsFile('a,order,2020-05-05T10:00:00Z,');

  expect(whoOrdered(1)).toHaveLength(1);
  expect(whoOrdered(1, { from: { daysAgo: 30 } })).toEqual([]);
  expect(find('a')).toMatchObject({
    FirstSeen: '2020-05-05T10:00:00.000Z',
    LastSeen: '2024-06-01T00:00:00.000Z',
  });
});

test('two devices that give one email become one person, who has every event of both', async () => {
  const { eventsFile, whoOrdered, profiles, eventsOf } = await openWithFiles();
  eventsFile('d1,order,2025-01-01T10:00:00Z,', 'd2,order,2025-01-02T10:00:00Z,');
  expect([whoOrdered(1).length, whoOrdered(2).length]).toEqual([2, 0]);

  eventsFile(
    'd1,signIn,2025-01-03T10:00:00Z,ana@example.com',
    'd2,signIn,2025-01-04T10:00:00Z,ana@example.com',
  );
  expect(profiles()).toMatchObject([{ DeviceIds: ['d1', 'd2'], Visits: 4 }]);
  expect([whoOrdered(1), whoOrdered(2)]).toEqual([profiles(), profiles()]);
  expect(eventsOf('ana@example.com')).toHaveLength(4);
});

test('a later list keeps an opt-out, leaves out the blacklisted, and can be taken back', async () => {
  const { peopleFile, call, find, dump, undo } = await openWithFiles();
  peopleFile('email,company,optedOut', 'ana@example.com,Acme,yes');
  call('blacklist.add', { emails: ['bo@example.com'] });
  const [before, { Payload }] = [dump(), find('ana@example.com')];
  expect(Payload).toHaveProperty('optedOut');

  const report = peopleFile('email,name', 'ana@example.com,Ana', 'bo@example.com,Bo');
  expect(report).toMatchObject({
    read: 2,
    updated: 1,
    skipped: 1,
    problems: [{ line: 3, message: expect.stringContaining('blacklist') }],
  });
  expect(find('ana@example.com')).toMatchObject({ Name: 'Ana', Info: { Company: 'Acme' }, Payload });
  expect(() => find('bo@example.com')).toThrow('No profile');

  undo(report.importId);
  expect(dump()).toEqual(before);
});

import { expect, test } from 'vitest';
import { EVERYONE } from '#shared/audience/condition.ts';
import { openTestCore } from '../../support/core.ts';
import { tempFile } from '../../support/folders.ts';

const AWKWARD = [
  {
    DeviceIds: ['00017', 'tablet'],
    Name: 'Åsa "Ana" Öst',
    LastSeen: '2025-03-09T14:30:00Z',
    Info: { Email: 'ana@example.com', Phone: '+46701234567', ZipCode: '01710' },
    Payload: { balance: -12.5, note: '=1+1', shop: { since: '2021-05-04' }, tags: ['a, b', 3], member: true },
  },
  {
    DeviceIds: ['12345678901234567890'],
    Name: '@bo',
    Scope: 'outlet',
    Payload: { balance: 3, note: 'two\nlines; and, more', old: "'-1", member: false },
  },
  { Name: 'Nobody knows', Payload: { note: '[not a list]' } },
];

test.each(['csv', 'xlsx'])(
  'an exported %s imports again to the same people, here or elsewhere',
  async (format) => {
    const [here, elsewhere] = [await openTestCore(), await openTestCore()];
    const file = { path: tempFile(`everyone.${format}`, '') };
    const peopleIn = async ({ call }) =>
      (await call('profiles.query', {})).items.toSorted((a, b) => a.Name.localeCompare(b.Name));
    await here.call('profiles.import', {
      files: [{ path: tempFile('people.json', JSON.stringify(AWKWARD)) }],
    });
    await here.call('profiles.import', {
      files: [{ path: tempFile('more.csv', 'email,Order no.\nana@example.com,7a\n') }],
    });
    const before = await peopleIn(here);

    await here.call('profiles.export', { condition: EVERYONE, format, target: file });
    expect(await here.call('profiles.import', { files: [file] })).toMatchObject({
      read: 3,
      created: 0,
      problems: [],
    });
    await elsewhere.call('profiles.import', { files: [file] });
    expect(await peopleIn(here)).toEqual(before);
    expect(await peopleIn(elsewhere)).toEqual(before);
  },
);

import { describe, expect, test } from 'vitest';
import { cliFor } from '../support/cli.ts';
import { tempFile } from '../support/folders.ts';
import { jsonLines, openImporter, zipOf } from './import-support.ts';
import { lines } from './support.ts';

const TIME = '2025-01-31T10:20:30.000Z';

describe('exports of other products', () => {
  test('Mailchimp: the status is in the file’s name, tags are a list, and IP addresses are left out', async () => {
    const { importFiles, profiles } = await openImporter();
    const header =
      'Email Address,First Name,Last Name,MEMBER_RATING,OPTIN_TIME,OPTIN_IP,CONFIRM_TIME,CC,TAGS';
    const archive = await zipOf({
      'subscribed_members_export_1.csv': lines(
        header,
        'ana@example.com,Ana,Ruiz,2,,192.0.2.1,2025-01-31 10:20:30,SE,"""vip"",""a, b"""',
      ),
      'unsubscribed_members_export_1.csv': lines(header, 'bo@example.com,Bo,Ek,1,2024-01-01 00:00:00,,,,'),
      'cleaned_members_export_1.csv': lines(header),
    });
    await importFiles('profiles', { 'members.zip': archive });
    const [ana, bo] = await profiles();

    expect(ana).toMatchObject({ Name: 'Ana Ruiz', FirstSeen: TIME, Info: { InferredCountry: 'SE' } });
    expect(ana.Payload).toEqual({ MEMBER_RATING: 2, TAGS: ['vip', 'a, b'], Status: 'subscribed' });
    expect(bo.Payload.Status).toBe('unsubscribed');
  });

  test('HubSpot: a salesperson’s last activity is not a visit', async () => {
    const { importFiles, profiles } = await openImporter();
    const text = lines(
      'Record ID,Email,Contact owner,Country/Region,Last Activity Date',
      '51,,Kim,Sweden,2025-01-31 10:20',
    );

    expect((await importFiles('profiles', { text })).files[0].layout).toBe('HubSpot');
    expect(await profiles()).toMatchObject([
      { DeviceIds: ['51'], ProfileManager: 'Kim', LastSeen: null, Info: { Country: 'Sweden' } },
    ]);
  });

  test('GA4: microseconds, parameters, and items that are no envelope', async () => {
    const { importFiles, events } = await openImporter();
    const text = jsonLines({
      items: [{ item_id: 'tent' }],
      event_date: '20250201',
      event_timestamp: `${Date.parse(TIME)}000`,
      event_name: 'purchase',
      event_params: [
        { key: 'page_location', value: { string_value: 'https://shop.example/' } },
        { key: 'value', value: { string_value: null, int_value: '120' } },
      ],
      user_pseudo_id: '1234567.8901234560',
      geo: { country: 'Sweden' },
    });
    await importFiles('events', { text });

    expect(await events()).toMatchObject([
      {
        DeviceId: '1234567.8901234560',
        EventType: 'purchase',
        EventTime: TIME,
        PageUri: 'https://shop.example/',
        CountryCode: 'SE',
        Payload: { value: 120, items: [{ item_id: 'tent' }] },
      },
    ]);
  });

  test('Segment: an identify call names the visitor, and a message counts once', async () => {
    const { importFiles, events, profiles } = await openImporter();
    const track = {
      type: 'track',
      event: 'Ordered',
      messageId: 'm1',
      anonymousId: 'a1',
      sentAt: '2025-02-02',
      timestamp: TIME,
      properties: { revenue: 9.5 },
    };
    const identify = {
      type: 'identify',
      messageId: 'm2',
      anonymousId: 'a1',
      userId: 'u1',
      sentAt: TIME,
      traits: { email: 'ana@example.com' },
    };

    expect(await importFiles('events', { text: jsonLines(track, track, identify) })).toMatchObject({
      created: 2,
      skipped: 1,
    });
    expect(await events()).toMatchObject([
      { EventType: 'Ordered', EventTime: TIME, Payload: { revenue: 9.5 } },
      { EventType: 'identify', EventTime: TIME },
    ]);
    expect(await profiles()).toMatchObject([{ DeviceIds: ['a1', 'u1'], Info: { Email: 'ana@example.com' } }]);
  });

  test('Profile Store: ids, scopes and payloads come through as they were', async () => {
    const { importFiles, events, profiles } = await openImporter();
    const profile = {
      ProfileId: '0b9c1c3e-52a1-4f0e-9d55-7d3c2f6a8e10',
      Scope: 'shop',
      DeviceIds: ['d1', 'd2'],
      Name: 'Ana',
      Info: { Email: 'ana@example.com' },
      Payload: { level: '1.10', epi: { mailingId: 7 } },
    };
    const event = {
      deviceId: 'd2',
      eventType: 'home',
      eventTime: TIME,
      value: 'Came',
      scope: 'shop',
      user: { info: { city: 'Åre' } },
      payload: { n: '1' },
    };
    await importFiles('profiles', {
      text: JSON.stringify({ items: [{ ...profile, ContactInformation: ['Known'] }], total: 1, count: 1 }),
    });
    await importFiles('events', { text: JSON.stringify([event]) });

    expect(await profiles()).toMatchObject([{ ...profile, Info: { City: 'Åre' } }]);
    expect(await events()).toMatchObject([
      { DeviceId: 'd2', EventType: 'home', Value: 'Came', Payload: { n: '1' } },
    ]);
  });
});

describe('events in a plain table', () => {
  test('a date and a time in two columns are one instant, and a row without one is skipped', async () => {
    const { importFiles, events } = await openImporter();
    const text = lines('Date;Time;Customer;Sum', '31.01.2025;10:20:30;c1;9,5', 'soon;10:00;c2;1');

    expect(await importFiles('events', { text }, { type: 'order' })).toMatchObject({
      read: 2,
      created: 1,
      skipped: 1,
    });
    expect(await events()).toMatchObject([
      { DeviceId: 'c1', EventType: 'order', EventTime: TIME, Payload: { Sum: 9.5 } },
    ]);
  });

  test.each([
    ['events', lines('email,order date,total', 'a@example.com,2025-01-31,3')],
    ['events', lines(' 001 19970101  2', ' 002 19970113 10')],
    ['profiles', lines('email,name,date', 'a@example.com,Ana,2025-01-31')],
    ['profiles', lines('id,created,tier', '1,2025-01-31,gold')],
  ])('takes this for %s: %j', async (kind, text) => {
    expect((await (await openImporter()).preview('data.txt', text)).kind).toBe(kind);
  });

  test('the command names the flag for what it cannot work out', async () => {
    const sitedeck = cliFor();
    const file = tempFile('orders.csv', lines('id,date', 'c1,01/02/2025'));

    expect((await sitedeck('events', 'import', file)).stderr).toContain('See --type.');
    expect((await sitedeck('events', 'import', file, '--type', 'order')).stderr).toContain(
      '--date-order dmy (2025-02-01) or --date-order mdy (2025-01-02)',
    );
  });
});

test('a mapping is remembered for the same columns in any order, and used only when asked for', async () => {
  const { importFiles, preview } = await openImporter();
  const map = [{ column: 'Who', field: 'Info.Company' }];
  await importFiles('profiles', { text: lines('email,Who', 'a@example.com,Acme') }, { map, remember: true });
  const text = lines('WHO,email', 'Birk,b@example.com');
  const fieldOf = ([table]) => [table.isRemembered, table.columns[0].field];

  expect(fieldOf((await preview('next.csv', text)).tables)).toEqual([true, 'Info.Company']);
  expect(fieldOf((await importFiles('profiles', { text })).files)).toEqual([false, 'Payload.WHO']);
  expect(fieldOf((await importFiles('profiles', { text }, { remembered: true })).files)).toEqual([
    true,
    'Info.Company',
  ]);
});

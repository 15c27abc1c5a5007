import { describe, expect, test } from 'vitest';
import { imported, lines, openAudience } from './support.ts';

describe('columns', () => {
  test('keeps ids, postcodes and phone numbers as text, and amounts as numbers', async () => {
    const { all } = await imported(
      lines(
        'customer_id,first_name,last_name,zip,phone,order_no,score,branch',
        '1042.0,Ana,Ruiz,0171,+4612,77,0,007',
      ),
    );

    expect(all[0]).toMatchObject({
      DeviceIds: ['1042'],
      Name: 'Ana Ruiz',
      ContactInformation: ['Known', 'Callable'],
    });
    expect(all[0].Info).toEqual({ ZipCode: '0171', Phone: '+4612' });
    expect(all[0].Payload).toEqual({ order_no: '77', score: 0, branch: '007' });
  });

  test('a mapping overrides the guess', async () => {
    const map = [
      { column: 'kontakt', field: 'Info.Email' },
      { column: 'Email', field: 'ignore' },
      { column: 'Tier', field: 'Payload.shop.tier' },
    ];
    const { all } = await imported(lines('Kontakt,Email,Tier', 'ana@example.com,old@example.com,2'), { map });

    expect(all[0].Info).toEqual({ Email: 'ana@example.com' });
    expect(all[0].Payload).toEqual({ shop: { tier: 2 } });
  });

  test.each([
    [{ column: 'mail', field: 'Name' }, /no column "mail"\. It has "email", "name"/],
    [{ column: 'name', field: 'Info.Shoe' }, /"Info\.Shoe" is not a field/],
  ])('refuses the mapping %j', async (mapping, message) => {
    const { importText } = await openAudience();
    expect(() => importText(lines('email,name', 'ana@example.com,Ana'), { map: [mapping] })).toThrow(message);
  });

  test('keeps columns with the same name, or the name of an object’s built-in key', async () => {
    const { all } = await imported(lines('email,tag,tag,__proto__', 'ana@example.com,a,b,c'));
    expect(Object.entries(all[0].Payload)).toEqual([
      ['tag', 'a'],
      ['tag 2', 'b'],
      ['__proto__', 'c'],
    ]);
  });
});

describe('problems', () => {
  test('a bad cell costs the cell, not the person', async () => {
    const { report, all } = await imported(
      lines(
        'name,email,created',
        'Ana,ana@example.com,04-09-2012',
        'Bo,bo at home,21-08-2013',
        'Cy,cy@example.com,00-00-0000',
      ),
    );

    expect(all.map(({ Name, Info, FirstSeen }) => [Name, Info.Email, FirstSeen])).toEqual([
      ['Ana', 'ana@example.com', '2012-09-04T00:00:00.000Z'],
      ['Bo', undefined, '2013-08-21T00:00:00.000Z'],
      ['Cy', 'cy@example.com', null],
    ]);
    expect(report.problems).toMatchObject([
      { line: 3, message: expect.stringContaining('"bo at home" is not an email address') },
      { line: 4, message: expect.stringContaining('"00-00-0000" is not a date') },
    ]);
  });

  test('skips rows that are no person, by their line in the file', async () => {
    const { report } = await imported(
      lines(
        'email,name,note',
        'ana@example.com,Ana,"two',
        'lines"',
        'bo@example.com,Bo,a,b',
        'email,name,note',
        'cy@example.com,Cy,',
        'Total,,2',
      ),
    );

    expect(report).toMatchObject({ read: 5, created: 2, skipped: 3 });
    expect(report.problems.map(({ line }) => line)).toEqual([4, 5, 7]);
  });
});

describe('who is who', () => {
  test('an email in another letter case is the same person', async () => {
    const { report, all } = await imported('email\nana@example.com\nANA@example.com\nbo@example.com');

    expect(report).toMatchObject({ read: 3, created: 2, updated: 0, merged: 1, skipped: 0 });
    expect(all.map(({ Info }) => Info.Email)).toEqual(['ana@example.com', 'bo@example.com']);
  });

  test('a second import leaves absent columns and empty cells alone', async () => {
    const { importText, profiles } = await imported(
      lines('email,name,company,optout', 'ana@example.com,Ana,Acme,yes'),
    );

    expect(importText(lines('email,name,company', 'ana@example.com,Ana Ruiz,'))).toMatchObject({
      created: 0,
      updated: 1,
    });
    expect(profiles()).toMatchObject([
      { Name: 'Ana Ruiz', Info: { Company: 'Acme' }, Payload: { optout: 'yes' } },
    ]);
  });

  test('identical rows with no id stay apart, and are not doubled by a second import', async () => {
    const file = lines('age,job', '30,guide', '30,guide', '41,buyer');
    const { report, importText, profiles } = await imported(file);

    expect(report.created).toBe(3);
    expect(importText(file)).toMatchObject({ created: 0, updated: 3 });
    expect(profiles()).toHaveLength(3);
  });

  test('a row that links an id to an email joins their profiles', async () => {
    const { importText, profiles } = await imported(lines('id,email,city', 'd1,,Umeå', ',ana@example.com,'));

    expect(importText(lines('id,email', 'd1,ana@example.com'))).toMatchObject({ read: 1, merged: 1 });
    expect(profiles()).toMatchObject([
      { DeviceIds: ['d1'], Info: { Email: 'ana@example.com', City: 'Umeå' } },
    ]);
  });

  test('two emails on one id are two people', async () => {
    const { report, all } = await imported(lines('id,email', 'd1,ana@example.com', 'd1,bo@example.com'));

    expect(all.map(({ DeviceIds }) => DeviceIds)).toEqual([['d1'], []]);
    expect(report.problems).toMatchObject([
      { line: 3, message: expect.stringContaining('belongs to ana@example.com') },
    ]);
  });

  test('a person has a profile in each scope', async () => {
    const file = lines('email', 'ana@example.com');
    const { importText, profiles, call } = await imported(file);
    importText(file, { scope: 'shop' });

    expect(profiles().map(({ Scope }) => Scope)).toEqual(['default', 'shop']);
    expect(
      call('profiles.query', {
        condition: { kind: 'field', field: 'Scope', test: { op: 'is', values: ['Shop'] } },
      }).total,
    ).toBe(1);
  });
});

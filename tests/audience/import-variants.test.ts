import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { imported, lines, openAudience } from './support.ts';

const HEADER = ['Email', 'Name', 'Country', 'Last seen', 'Spend'];
const ROWS = [
  ['bjorn@example.com', 'Björn Åkesson', 'Sverige', '2025-01-31', '1234.5'],
  ['zoe@example.com', 'Zoé; "Z", Noël', 'France', '2025-02-03', '0'],
];
const EXPECTED = [
  ['bjorn@example.com', 'Björn Åkesson', 'Sverige', '2025-01-31T00:00:00.000Z', 1234.5],
  ['zoe@example.com', 'Zoé; "Z", Noël', 'France', '2025-02-03T00:00:00.000Z', 0],
];

function csv({ separator = ',', end = '\n', header = HEADER, rows = ROWS } = {}) {
  const cell = (text) =>
    text.includes('"') || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text;
  return [header, ...rows].map((row) => row.map(cell).join(separator) + end).join('');
}
const withColumn = (index, ...values) => ROWS.map((row, at) => row.with(index, values[at]));

const VARIANTS = {
  'plain UTF-8': csv(),
  'UTF-8 with a mark': `\ufeff${csv()}`,
  'UTF-16 with a mark': iconv.encode(csv({ separator: '\t', end: '\r\n' }), 'utf-16le', { addBOM: true }),
  'UTF-16 without a mark': iconv.encode(csv(), 'utf-16le'),
  'big-endian UTF-16': iconv.encode(csv(), 'utf-16be', { addBOM: true }),
  'Windows-1252': iconv.encode(csv(), 'windows-1252'),
  'decomposed accents': csv().normalize('NFD'),
  semicolons: csv({ separator: ';' }),
  tabs: csv({ separator: '\t' }),
  bars: csv({ separator: '|' }),
  'a sep= line': `sep=;\r\n${csv({ separator: ';', end: '\r\n' })}`,
  'cells in apostrophes': lines(...[HEADER, ...ROWS].map((row) => `'${row.join("';'")}'`)),
  'cells written as formulas': csv({ rows: withColumn(2, '="Sverige"', '="France"') }),
  'old Mac line ends': csv({ end: '\r' }),
  'no last line end': csv().trimEnd(),
  'a separator at the end of each line': csv({ end: ',\n' }),
  'a title above the header': `Contacts, spring 2025\nExported by the shop\n\n${csv()}`,
  'a padded title': `Contacts,,,,\n,,,,\n${csv()}`,
  'empty rows': csv({ end: '\n\n,,,,\n' }),
  'headers in capitals, with blanks': csv({
    header: [' E-MAIL ', 'NAME', ' COUNTRY', 'LAST_SEEN ', 'Spend'],
  }),
  'Swedish headers': csv({ header: ['E-post', 'Namn', 'Land', 'Senast sedd', 'Spend'] }),
  'blanks around cells': csv({ rows: ROWS.map((row) => row.map((cell) => ` ${cell}\u00a0`)) }),
  'decimal commas': csv({ separator: ';', rows: withColumn(4, '1234,5', '0') }),
  'thousands separated by points': csv({ separator: ';', rows: withColumn(4, '1.234,50', '0,00') }),
  'thousands separated by blanks': csv({ separator: ';', rows: withColumn(4, '1 234,50', '0') }),
  'thousands separated by commas': csv({ rows: withColumn(4, '1,234.50', '0') }),
  'the day first': csv({ rows: withColumn(3, '31.01.2025', '03.02.2025') }),
  'the month first': csv({ rows: withColumn(3, '1/31/25', '2/3/25') }),
  'months by name': csv({ rows: withColumn(3, '31-Jan-25', 'February 3, 2025') }),
  'spreadsheet day numbers': csv({ rows: withColumn(3, '45688', '45691') }),
  'times with an offset': csv({
    rows: withColumn(3, '2025-01-31T01:00:00+01:00', '2025-02-02 7:00 PM -05:00'),
  }),
};

test.each(Object.keys(VARIANTS))('reads the same people from a file with %s', async (variant) => {
  const { report, all } = await imported(VARIANTS[variant]);

  expect(report).toMatchObject({ read: 2, created: 2, problems: [] });
  expect(
    all.map((each) => [each.Info.Email, each.Name, each.Info.Country, each.LastSeen, each.Payload.Spend]),
  ).toEqual(EXPECTED);
});

test('reads a ledger’s negative amounts', async () => {
  const { all } = await imported(lines('name,balance', 'Ana,(12.50)', 'Bo,"1,200.50-"', 'Cy,−3'));
  expect(all.map(({ Payload }) => Payload.balance)).toEqual([-12.5, -1200.5, -3]);
});

test('does not take apostrophes in names for quotes', async () => {
  const { names } = await imported(lines('name,city', "'t Hart,'s-Hertogenbosch", "O'Neil,Cork"));
  expect(names()).toEqual(["'t Hart", "O'Neil"]);
});

test('finds the emails in a file with no header', async () => {
  const { report, all } = await imported(lines('ana@example.com,12', 'bo@example.com,7'));

  expect(all.map(({ Info, Payload }) => [Info.Email, Payload['Column 2']])).toEqual([
    ['ana@example.com', 12],
    ['bo@example.com', 7],
  ]);
  expect(report.warnings).toMatchObject([{ message: expect.stringContaining('no row names the columns') }]);
});

describe('a file that can be read in two ways', () => {
  test('asks for the date order, and takes the answer', async () => {
    const { importText, profiles } = await openAudience();
    const file = lines('email,last seen', 'ana@example.com,01/02/2024');

    expect(() => importText(file)).toThrow(/people\.csv: line 2, column "last seen".*two ways/);
    importText(file, { dateOrder: 'mdy' });
    expect(profiles()[0].LastSeen).toBe('2024-01-02T00:00:00.000Z');
  });

  test('lets a value far down the column settle the date order', async () => {
    const rows = Array.from({ length: 5000 }, (_, n) => `p${n}@example.com,,01/02/2024`);
    const { all } = await imported(
      lines('email,name,last seen', 'a@example.com,Ana,01/02/2024', ...rows, 'z@example.com,,13/02/2024'),
    );

    expect(all[0]).toMatchObject({ Name: 'Ana', LastSeen: '2024-02-01T00:00:00.000Z' });
  });

  test('asks for the decimal mark, and takes the answer', async () => {
    const { importText, profiles } = await openAudience();
    const file = lines('email;spend', 'ana@example.com;1.234');

    expect(() => importText(file)).toThrow(/"1\.234" can be read in two ways/);
    importText(file, { decimal: 'comma' });
    expect(profiles()[0].Payload).toEqual({ spend: 1234 });
  });

  test.each([
    ['windows-1250', 'Stanisław Wójcik'],
    ['windows-1251', 'Иван Петров'],
    ['windows-1253', 'Νίκος Παππάς'],
    ['windows-874', 'สมชาย ใจดี'],
    ['cp850', 'Jürgen Köhler'],
    ['shift_jis', '山田 太郎'],
  ])('asks for the encoding of %s text, and takes the answer', async (encoding, name) => {
    const { importText, names } = await openAudience();
    const file = iconv.encode(lines('email,name', `a@example.com,${name}`), encoding);

    expect(() => importText(file)).toThrow(
      expect.objectContaining({
        details: expect.objectContaining({
          line: 2,
          choices: expect.arrayContaining([expect.objectContaining({ value: encoding })]),
        }),
      }),
    );
    importText(file, { encoding });
    expect(names()).toEqual([name]);
  });
});

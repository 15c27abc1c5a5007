import { readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { splitDocuments } from '../../electron/audience/import/source/json/split-json.ts';
import { jsonLines, openImporter, zipOf } from './import-support.ts';
import { lines } from './support.ts';

const PEOPLE = [
  { email: 'ana@example.com', name: 'Ana Ruiz', zip: '0171', spend: 12.5, renewal_date: '2025-01-31' },
  { email: 'bo@example.com', name: 'Bo', spend: 0, renewal_date: '2025-02-03' },
];
const HEADERS = Object.keys(PEOPLE[0]);
const CSV = lines(HEADERS.join(), ...PEOPLE.map((each) => HEADERS.map((key) => each[key]).join()));

const [DATE, POSTCODE] = [1, 2];
/** A cell is text, a number, or a number with one of the styles above. */
function workbook(sheets, { is1904 = false, hidden = '' } = {}) {
  const names = Object.keys(sheets);
  const cell = (value, at) => {
    const [content, style = 0] = [value].flat();
    const place = `r="${'ABCDEFGH'[at]}1"`;
    if (typeof content === 'number') return `<c ${place} s="${style}"><v>${content}</v></c>`;
    return content && `<c ${place} t="inlineStr"><is><t>${content}</t></is></c>`;
  };
  const link = (id, kind, target) =>
    `<Relationship Id="${id}" Type="relationships/${kind}" Target="${target}"/>`;
  const listed = (name) =>
    `<sheet name="${name}" r:id="${name}" state="${name === hidden ? 'hidden' : 'visible'}"/>`;
  const sheetXml = (rows) =>
    `<worksheet><sheetData>${rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join('')}</sheetData></worksheet>`;
  return zipOf({
    'xl/workbook.xml': `<workbook><workbookPr date1904="${is1904}"/><sheets>${names.map(listed).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${link('s', 'styles', 'styles.xml')}${names.map((name) => link(name, 'worksheet', `${name}.xml`)).join('')}</Relationships>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>',
    ...Object.fromEntries(names.map((name) => [`xl/${name}.xml`, sheetXml(sheets[name])])),
  });
}
const sheet = (day) => [
  HEADERS,
  ['ana@example.com', 'Ana Ruiz', [171, POSTCODE], 12.5, [day, DATE]],
  ['bo@example.com', 'Bo', '', 0, [day + 3, DATE]],
];

const FILES = {
  'CSV with money and day numbers': () =>
    CSV.replace('12.5', '$12.50').replace('2025-01-31', '45688').replace('2025-02-03', '45691'),
  'columns lined up with blanks': () =>
    lines(
      'email            name      zip   spend  renewal_date',
      '---------------  --------  ----  -----  ------------',
      'ana@example.com  Ana Ruiz  0171   12.5  2025-01-31',
      'bo@example.com   Bo                  0  2025-02-03',
    ),
  'a JSON list': () => JSON.stringify(PEOPLE, null, 2),
  'JSON Lines': () => jsonLines(...PEOPLE),
  'JSON with NaN and last commas': () => JSON.stringify(PEOPLE).replace('}]', ',"score":NaN,},]'),
  'a JSON envelope': () => JSON.stringify({ id: 'l1', name: 'Spring', errors: [], members: PEOPLE }),
  'a page on each line': () => jsonLines(...PEOPLE.map((each) => ({ items: [each], total: 2 }))),
  'JSON with keys in two cases': () =>
    jsonLines(PEOPLE[0], { ...PEOPLE[1], email: undefined, Email: 'bo@example.com' }),
  gzip: () => gzipSync(CSV),
  'a ZIP of two files and litter': () =>
    zipOf({
      'a/1.jsonl.gz': gzipSync(jsonLines(PEOPLE[0])),
      '2.json': JSON.stringify([PEOPLE[1]]),
      '__MACOSX/._2.json': 'x',
      'README.txt': lines('Dear all', 'Here is the list'),
    }),
  'a workbook': () => workbook({ People: sheet(45688) }),
  'a workbook that counts from 1904': () => workbook({ People: sheet(44226) }, { is1904: true }),
  'a workbook with a title and other sheets': () =>
    workbook(
      {
        Notes: [
          ['Region', 'Sum'],
          ['North', 3],
        ],
        People: [['Spring list'], [], ...sheet(45688)],
        Old: [['email'], ['x@example.com']],
        Blank: [],
      },
      { hidden: 'Old' },
    ),
  'a workbook in a ZIP': async () => zipOf({ 'book.xlsx': await workbook({ People: sheet(45688) }) }),
};

test.each(Object.keys(FILES))('reads the same people from %s', async (kind) => {
  const { importFiles, profiles } = await openImporter();

  expect(await importFiles('profiles', { people: await FILES[kind]() })).toMatchObject({
    read: 2,
    created: 2,
    problems: [],
  });
  expect(
    (await profiles()).map(({ Name, Info, Payload }) => ({
      email: Info.Email,
      name: Name,
      zip: Info.ZipCode,
      ...Payload,
    })),
  ).toEqual(PEOPLE);
});

describe('workbooks and archives', () => {
  test('a number in a cell is never in doubt, and an id stored as one is text', async () => {
    const { importFiles, profiles } = await openImporter();
    await importFiles('profiles', {
      'book.xlsx': await workbook({
        A: [
          ['id', 'rate'],
          [123456789012345, 1.234],
        ],
      }),
    });
    expect(await profiles()).toMatchObject([{ DeviceIds: ['123456789012345'], Payload: { rate: 1.234 } }]);
  });

  test('says which sheets it left out, and reads those that are named', async () => {
    const { importFiles } = await openImporter();
    const files = { 'book.xlsx': await FILES['a workbook with a title and other sheets']() };

    const { warnings } = await importFiles('profiles', files);
    expect(warnings.filter(({ option }) => option === 'only').map(({ message }) => message)).toEqual([
      expect.stringMatching(/^book\.xlsx\/Notes: /),
      expect.stringMatching(/^book\.xlsx\/Old: it is hidden/),
    ]);
    expect(await importFiles('profiles', files, { only: ['old'] })).toMatchObject({ read: 1, created: 1 });
    await expect(importFiles('profiles', files, { only: ['New'] })).rejects.toThrow(/no sheet or file "New"/);
  });

  test('one cut-off file refuses the archive, and nothing unpacked is left behind', async () => {
    const { importFiles, cache } = await openImporter();
    const archive = await zipOf({ 'a.csv': CSV, 'b.csv': 'email,name\nc@example.com,"C' });

    await expect(importFiles('profiles', { 'all.zip': archive })).rejects.toThrow(
      /^all\.zip\/b\.csv: .*cut off/,
    );
    expect(readdirSync(cache, { recursive: true })).toEqual(['scratch']);
  });
});

describe('JSON', () => {
  test('a broken line costs that line, and a long id keeps its digits', async () => {
    const { importFiles, profiles } = await openImporter();
    const text = lines('{"id": 12345678901234567891, "tags": ["a"], "vip": true}', '{"id": 2,', '7');

    expect(await importFiles('profiles', { text })).toMatchObject({
      created: 1,
      problems: [{ line: 2 }, { line: 3 }],
    });
    expect(await profiles()).toMatchObject([
      { DeviceIds: ['12345678901234567891'], Payload: { tags: ['a'], vip: true } },
    ]);
  });

  test('JSON Lines below a line of other text are not taken for comma-separated', async () => {
    const { importFiles } = await openImporter();
    const text = `Exported today\n${jsonLines(...PEOPLE)}`;

    expect(await importFiles('profiles', { text })).toMatchObject({
      created: 2,
      problems: [{ line: 1 }],
      files: [{ format: 'json' }],
    });
  });

  test('records are cut out as JSON.parse reads them, wherever the chunks end', () => {
    const records = fc.array(fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 2 })));
    const property = fc.property(
      records,
      fc.integer({ min: 1, max: 9 }),
      fc.nat(2),
      (items, size, indent) => {
        const text = JSON.stringify({ total: 1, items }, null, indent);
        const chunks = text.match(new RegExp(`[^]{1,${size}}`, 'g'));
        expect([...splitDocuments(chunks, 'items', () => {})].map((each) => JSON.parse(each.text))).toEqual(
          JSON.parse(text).items,
        );
      },
    );
    fc.assert(property, { seed: 3 });
  });
});

test('amounts in several currencies are not turned into numbers that could be summed', async () => {
  const { importFiles, profiles } = await openImporter();
  const { warnings } = await importFiles('profiles', {
    'a.csv': lines('name;a;b', 'Ana;$3;1 200,50 kr', 'Bo;€4;-7 kr'),
  });

  expect((await profiles()).map(({ Payload }) => Payload)).toEqual([
    { a: '$3', b: 1200.5 },
    { a: '€4', b: -7 },
  ]);
  expect(warnings).toMatchObject([{ message: expect.stringContaining('$ and €') }]);
});

test('a workbook whose sheets are all one part is refused before it is read over and over', async () => {
  const { importFiles } = await openImporter();
  const book = await zipOf({
    'xl/workbook.xml': `<workbook><sheets>${'<sheet name="A" r:id="a"/>'.repeat(50_000)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="a" Type="worksheet" Target="a.xml"/></Relationships>',
    'xl/a.xml': '<worksheet/>',
  });
  await expect(importFiles('profiles', { book })).rejects.toThrow('two sheets are both xl/a.xml');
});

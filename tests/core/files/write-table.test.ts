import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import yauzl from 'yauzl';
import { csvLines, withoutFormulaGuard } from '#core/files/table/csv.ts';
import { refuseOversize, writeTable } from '#core/files/table/write-table.ts';
import { tempFolder } from '../../support/folders.ts';

async function written(format, cells) {
  const path = join(tempFolder(), `table.${format}`);
  const result = await writeTable(path, format, { headers: ['=a'], rows: cells.map((cell) => [cell]) });
  return { ...result, content: format === 'csv' ? readFileSync(path, 'utf8') : await sheetOf(path) };
}

function sheetOf(path) {
  return new Promise((resolve) =>
    yauzl.open(path, (_, zip) =>
      zip.on('entry', (entry) => {
        if (entry.fileName.endsWith('sheet1.xml')) zip.openReadStream(entry, (_, xml) => resolve(text(xml)));
      }),
    ),
  );
}

test.each([
  ['=1+1', "'=1+1"],
  ['+46 70 123', "'+46 70 123"],
  ['-5', "'-5"],
  [' @cmd', "' @cmd"],
  [-5.5, '-5.5'],
  ['0171', '"\t0171"'],
  ['12345678901234567890', '"\t12345678901234567890"'],
  ['11455', '11455'],
  ['Åsa; "Å"', '"Åsa; ""Å"""'],
  [new Date('2025-03-09T14:30:00Z'), '2025-03-09 14:30:00'],
  [new Date('2025-03-09'), '2025-03-09'],
])('CSV writes %j as %j', async (cell, expected) => {
  expect((await written('csv', [cell])).content).toBe(`\ufeff'=a\r\n${expected}\r\n`);
});

test('no text starts a formula in CSV, and any can be read back', () => {
  const tricky = fc.string({ unit: fc.constantFrom(...'=+-@\'",; \t\na') });
  fc.assert(
    fc.property(tricky, (cell) => {
      const file = [...csvLines({ headers: ['a', 'b'], rows: [[cell, 1]] })].join('');
      const [, [read]] = parse(file, { bom: true });
      expect(read).not.toMatch(/^\s*[=+\-@]/);
      expect(withoutFormulaGuard(read)).toBe(cell);
    }),
    { seed: 3, numRuns: 500 },
  );
});

test('a workbook has text as text, numbers as numbers and dates as dates', async () => {
  const cells = [
    '=1<2',
    '0171',
    -5.5,
    new Date('2025-03-09T12:00:00Z'),
    new Date('1850-01-01'),
    '\x1b_x0041_',
  ];
  const { content } = await written('xlsx', cells);
  const values = [...content.matchAll(/<v>(.*?)<|<t [^>]*>(.*?)</g)].map(
    ([, number, text]) => text ?? +number,
  );

  expect(values).toEqual(['=a', '=1&#x003C;2', '0171', -5.5, 45725.5, '1850-01-01', '_x001B__x005F_x0041_']);
});

test("says what does not fit within Excel's limits", async () => {
  const long = 'x'.repeat(40_000);
  const [csv, xlsx] = [await written('csv', [long]), await written('xlsx', [long])];

  expect([csv, xlsx].map(({ content }) => content.match(/x{99,}/)[0].length)).toEqual([40_000, 32_767]);
  expect([...csv.warnings, ...xlsx.warnings]).toEqual([
    expect.stringMatching(/whole/),
    expect.stringMatching(/cut/),
  ]);
  expect(() => refuseOversize('xlsx', 1_048_575, 1)).not.toThrow();
  expect(() => refuseOversize('xlsx', 1_048_576, 1)).toThrow(/as CSV/);
});

test.each(['csv', 'xlsx'])('%s: a failure among the rows fails the writing', async (format) => {
  function* rows() {
    yield ['a'];
    throw new Error('Cancelled');
  }
  const writing = writeTable(join(tempFolder(), 'table'), format, { headers: ['a'], rows: rows() });
  await expect(writing).rejects.toThrow('Cancelled');
});

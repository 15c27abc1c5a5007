import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitRecords } from '../../electron/audience/import/source/text/records.ts';

const cell = fc.string({ unit: fc.constantFrom('a', 'å', ',', ';', '"', '\n', '1'), maxLength: 6 });
const rows = fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }), { minLength: 1, maxLength: 6 });

test('splits well-formed text as csv-parse does, wherever the chunks end', () => {
  fc.assert(
    fc.property(
      rows,
      fc.constantFrom(',', ';'),
      fc.integer({ min: 1, max: 20 }),
      (table, delimiter, chunkLength) => {
        const written = (text) =>
          /["\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
        const text = table.map((row) => row.map(written).join(delimiter)).join('\n');
        const chunks = text.match(new RegExp(`.{1,${chunkLength}}`, 'gs'));

        const records = [...splitRecords(chunks, { separator: delimiter, quote: '"' })].map(
          ({ cells }) => cells,
        );

        expect(records).toEqual(parse(text, { delimiter, relax_column_count: true }));
      },
    ),
    { numRuns: 500 },
  );
});

test('forgives quotes within a cell and blanks around a quoted one', () => {
  const [{ cells }] = splitRecords(['5" nail, "a, b" ,"Bo" Ek\n'], { separator: ',', quote: '"' });
  expect(cells).toEqual(['5" nail', 'a, b', '"Bo" Ek']);
});

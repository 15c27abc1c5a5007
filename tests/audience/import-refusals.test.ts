import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { IMPORT_LIMITS } from '#shared/audience/import.ts';
import { dumpDatabase } from '../support/core.ts';
import { openImporter } from './import-support.ts';
import { lines } from './support.ts';

const GOOD = lines('email,name,city', 'ana@example.com,Ana,Umeå', 'bo@example.com,"Bo, Jr",Åre');
const cutBefore = (text) => GOOD.slice(0, GOOD.indexOf(text));

const REFUSED = {
  'no bytes': ['', /empty/],
  'only blanks': ['\ufeff \r\n\r\n', /empty/],
  'only a header': ['email,name\n', /no rows/],
  'a cut inside a row': [cutBefore(',"Bo'), /cut off.*line 3/],
  'a cut inside quotes': [cutBefore('Jr'), /line 3.*cut off/],
  'a cut inside a character': [Buffer.from(GOOD).subarray(0, -4), /cut off/],
  'a byte that is not UTF-8': [
    Buffer.concat([Buffer.from(GOOD), Buffer.from('c@example.com,\xff,x\n', 'latin1')]),
    /line 4 has a byte/,
  ],
  'no usable row': [lines('email,score', 'nobody,1', 'none,2'), /no row could be imported/],
  'half a workbook': [Buffer.from('PK\x03\x04rest'), /truncated/],
  'half a gzip': [gzipSync(GOOD).subarray(0, -9), /cut off/],
  'nothing in a gzip': [gzipSync(''), /empty/],
  'a gzip made to fill the disk': [gzipSync(Buffer.alloc(65 * 1024 ** 2)), /more than 64 MB when unpacked/],
  'an old workbook': [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old Excel workbook/],
  'an image': [Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), /image/],
  'other binary data': [Buffer.from(Array.from({ length: 900 }, (_, n) => (n * 37) % 256)), /binary/],
  'half a JSON list': ['[\n{"email":"ana@example.com"},\n{"email":"bo', /cut off.*line 3/],
  'a JSON list without its end': ['{"items":[{"email":"ana@example.com"}', /cut off/],
  'half a JSON line': ['{"email":"ana@example.com"}\n{"email":', /cut off.*2/],
  'a missing comma in JSON': ['[{"email":"ana@example.com"}\n{"email":"bo@example.com"}]', /line 2/],
  'an empty envelope': ['{"items":[],"total":0,"count":0}', /no records/],
  'JSON without objects': ['[[1,2],[3,4]]', /no objects/],
  'an analytics report': [
    lines(`# ${'-'.repeat(40)}`, '# Start date: 20250101', 'Country,Users', 'Sweden,3'),
    /totals/,
  ],
  'a web page': ['<!doctype html><p>Sign in, please</p>', /web page/],
  prose: [lines('Dear all', 'The list follows next week'), /not a table/],
  'an endless row': [`${GOOD}c@example.com,"${'x'.repeat(2 * IMPORT_LIMITS.rowLength)}`, /line 4 is longer/],
  'too many columns': [
    lines(`email${',x'.repeat(IMPORT_LIMITS.columns)}`, `a@example.com${',1'.repeat(IMPORT_LIMITS.columns)}`),
    /501 columns/,
  ],
};

test.each(Object.keys(REFUSED))(
  'refuses a file with %s, and keeps nothing of the file before it',
  async (kind) => {
    const [content, cause] = REFUSED[kind];
    const { db, importFiles } = await openImporter();
    const before = dumpDatabase(db);
    const files = { 'good.csv': GOOD, 'bad.csv': content };

    const error = await importFiles('profiles', files, { scope: 'shop' }).catch((thrown) => thrown);

    expect(error.message).toMatch(/^bad\.csv: /);
    expect(error.message).toMatch(cause);
    expect(error.message).not.toContain('--');
    expect(dumpDatabase(db)).toEqual(before);
  },
);

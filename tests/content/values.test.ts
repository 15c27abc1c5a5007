import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatKey, parseKey } from '#shared/content/keys.ts';
import { languageSpecificPart, withSharedValues } from '#shared/content/properties.ts';
import { parseCategoryPaths, parseContentArea, parseDate, parseGuid } from '#shared/content/values.ts';

const GUID = '0a1b2c3d-0000-4000-8000-00000000abcd';

test.each([
  ['02/09/2015 11:53:45', '2015-02-09T11:53:45.000Z'],
  ['Mon, 09 Feb 2015 19:53:45 GMT', '2015-02-09T19:53:45.000Z'],
  ['2026-01-28T21:36:24.6342702Z', '2026-01-28T21:36:24.634Z'],
  ['2023-04-13T16:59:25+02:00', '2023-04-13T14:59:25.000Z'],
  ['Mon, 01 Jan 0001 08:00:00 GMT', null],
  ['', null],
  ['02/30/2015 11:53:45', undefined],
  ['soon', undefined],
])('the date "%s" is %s', (text, instant) => {
  expect(parseDate(text)).toBe(instant);
});

test('a GUID has many spellings, and all zeros is none', () => {
  const bare = GUID.replaceAll('-', '');
  for (const text of [GUID.toUpperCase(), bare, `[${bare}][][]`, `{${GUID}}`])
    expect(parseGuid(text)).toBe(GUID);
  expect(parseGuid('0'.repeat(32))).toBeNull();
});

test('categories and content areas are split into their entries', () => {
  expect(parseCategoryPaths('/Plan /Tags/Long walks')).toEqual(['/Plan', '/Tags/Long walks']);
  expect(parseContentArea(`<div data-contentguid="${GUID}" /><div data-epi-block-id="${GUID}" />`)).toEqual([
    GUID,
    null,
  ]);
});

test('a key survives formatting and parsing', () => {
  const id = fc.integer({ min: 1 });
  const key = fc.oneof(
    fc.record({ id }),
    fc.record({ id, versionId: id }),
    fc.record({ id, language: fc.constantFrom('sv', 'en-GB', 'zh-Hant') }),
  );
  fc.assert(fc.property(key, (each) => void expect(parseKey(formatKey(each))).toEqual(each)));
});

test('a local block is split into its translated and its shared members', () => {
  const block = (title, size) => ({
    name: 'Hero',
    languageSpecific: false,
    properties: [
      { name: 'Title', languageSpecific: true, value: title },
      { name: 'Size', languageSpecific: false, value: size },
    ],
  });

  expect(withSharedValues(languageSpecificPart([block('Hej', 'old')]), [block('Hello', 'new')])).toEqual([
    block('Hej', 'new'),
  ]);
});

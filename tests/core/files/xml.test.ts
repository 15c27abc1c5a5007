import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { childElements, parseXml, serializeXml, textOf, XmlReader, xmlElement } from '#core/files/xml.ts';

const NAME = 'Fjällvind – Ø €5';
const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\r\n<a>${NAME}</a>`;

test.each([
  ['UTF-8', Buffer.from(declared('utf-8'))],
  ['UTF-8 with two byte order marks', Buffer.from(`\uFEFF\uFEFF${declared('utf-8')}`)],
  ['UTF-8 that claims to be UTF-16', Buffer.from(declared('utf-16'))],
  ['UTF-16 with a mark', iconv.encode(declared('utf-16'), 'utf-16le', { addBOM: true })],
  ['big-endian UTF-16 without one', iconv.encode(declared('utf-16'), 'utf-16be')],
  ['a declared code page', iconv.encode(declared('windows-1252'), 'windows-1252')],
  [
    'a code page declared after a blank line',
    iconv.encode(`\r\n${declared('windows-1257')}`, 'windows-1257'),
  ],
  ['a Windows code page that claims to be UTF-8', iconv.encode(declared('utf-8'), 'windows-1252')],
])('reads %s', (_, bytes) => {
  expect(textOf(parseXml(bytes, 'web.config'))).toBe(NAME);
});

test.each([
  ['<a>\n<b></a>', /^web\.config: broken XML at line 2, column 7/],
  ['\n\n<a>\n<b></a>', /^web\.config: broken XML at line 4, column 7/],
  ['<a><b>', /^web\.config: broken XML.*unclosed tag/],
  ['<a>&nbsp;</a>', /^web\.config: broken XML.*undefined entity/],
  ['', /^web\.config: /],
  ['<!DOCTYPE a [<!ENTITY x "y">]><a>&x;</a>', /^web\.config: XML with a DOCTYPE is not accepted/],
])('refuses %j, and names the place', (text, message) => {
  expect(() => parseXml(text, 'web.config')).toThrow(message);
});

test('nesting is limited to 256 levels', () => {
  const nested = (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth);
  expect(parseXml(nested(256), 'x').name).toBe('a');
  expect(() => parseXml(nested(257), 'x')).toThrow('nested more than 256 levels');
});

test('elements are found whatever their prefix, and CDATA is text', () => {
  const root = parseXml('<r xmlns:n="x"><n:a><b>1<![CDATA[<2>]]></b></n:a><a/></r>', 'x');
  expect(childElements(root, 'a')).toHaveLength(2);
  expect([textOf(root, 'a', 'b'), textOf(root, 'a', 'c')]).toEqual(['1<2>', undefined]);
});

test('an element that is taken while streaming leaves the tree', () => {
  const taken = [];
  const reader = new XmlReader('x', (element, ancestors) => {
    if (element.name === 'row') taken.push(`${ancestors.at(-1).name}/${textOf(element)}`);
    return element.name === 'row';
  });
  for (const character of '<all><row>1</row><end/><row>2&amp;</row></all>') reader.write(character);
  expect(serializeXml(reader.end())).toBe('<all><end /></all>');
  expect(taken).toEqual(['all/1', 'all/2&']);
});

test('any text survives being written and read', () => {
  const text = fc.string({ unit: fc.constantFrom(...'<>&"\']; \t\r\n\u0085\u2028aå😀'), minLength: 1 });
  fc.assert(
    fc.property(text, text, (value, content) => {
      const element = xmlElement('a', { value }, xmlElement('b', {}, content));
      expect(parseXml(serializeXml(element), 'x')).toEqual(element);
    }),
  );
});

import { expect, test } from 'vitest';
import { configAfter, installing, merging, SITE } from './transform-support.ts';

const A = "\n\t\t<add key='A'  value='&#49;'/>";
const B = '\n\t\t<add key="B" value="2" />';
const C = '\n\t\t<add key="C" />';
const after = (transform, site = SITE) => configAfter(site, { Maps: [transform] }).text;
const inSettings = (rules) => installing(`<appSettings>${rules}</appSettings>`);

test.each([
  ['key="C" xdt:Transform="Insert"', A + B + C],
  ['key="C" xdt:Transform="InsertIfMissing" xdt:Locator="Match(key)"', A + B + C],
  ['key="B" xdt:Transform="InsertIfMissing" xdt:Locator="Match(key)"', A + B],
  ['key="C" xdt:Transform="InsertIfMissing"', A + B],
  ['key="C" xdt:Transform="InsertBefore(/configuration/appSettings/add[2])"', A + C + B],
  ['key="C" xdt:Transform="InsertAfter(add[@key=\'A\'])"', A + C + B],
  ['key="C" xdt:Transform="Replace"', C + B],
  ['key="C" xdt:Transform="Replace" xdt:Locator="Condition(@value &gt; 1)"', A + C],
  ['xdt:Transform="Remove"', B],
  ['xdt:Transform="RemoveAll"', ''],
  ['key="A" value="1" xdt:Transform="Remove" xdt:Locator="Match(key, value)"', B],
  ['key="A" value="2" xdt:Transform="Remove" xdt:Locator="Match(key,value)"', A + B],
  ['xdt:Transform="Remove" xdt:Locator="XPath(//add[last()])"', A],
  ['xdt:Transform="Remove" xdt:Locator="XPath(self::*[@key=\'B\'])"', A],
  ['xdt:Transform="Remove" xdt:Locator="Condition(starts-with(@key, \'B\'))"', A],
  [
    'key="X" value="\'" xdt:Transform="SetAttributes(value)"',
    A.replace('&#49;', '&apos;') + B.replace('2', "'"),
  ],
  [
    'key="A" value="1" on="y" xdt:Transform="SetAttributes" xdt:Locator="Match(key)"',
    A.replace('/>', "  on='y'/>") + B,
  ],
  ['xdt:Transform="RemoveAttributes(value)"', '\n\t\t<add key=\'A\'/>\n\t\t<add key="B" />'],
])('<add %s> changes only what it names', (attributes, expected) => {
  expect(after(inSettings(`<add ${attributes}/>`))).toBe(SITE.replace(A + B, expected));
});

test.each(['\n', '\r\n'])(
  'an inserted part takes the indentation and the line ending %j of the file',
  (end) => {
    const rules =
      '<modules><add name="M" xdt:Transform="Insert">\r\n <!-- why --><text> a &amp; b </text></add></modules>';
    const expected =
      '<modules>\n\t\t<add name="M">\n\t\t\t<!-- why -->\n\t\t\t<text> a &amp; b </text>\n\t\t</add>\n\t</modules>';
    expect(after(installing(rules), SITE.replaceAll('\n', end))).toBe(
      SITE.replace('<modules />', expected).replaceAll('\n', end),
    );
  },
);

test('missing parents are made, configSections first, and a nested insertion happens once', () => {
  const rules = `<configSections><section name="s" xdt:Transform="Insert"/></configSections>
    <s xdt:Transform="InsertIfMissing"><item xdt:Transform="Insert"/></s>`;
  expect(after(installing(rules), '<configuration>\n  <a/>\n</configuration>')).toBe(
    '<configuration>\n  <configSections>\n    <section name="s" />\n  </configSections>\n  <a/>\n  <s>\n    <item />\n  </s>\n</configuration>',
  );
});

test('namespaces count, whatever their prefix', () => {
  const site =
    '<configuration><b xmlns="urn:b"><d><id name="x"/></d><d><id name="y"/></d></b></configuration>';
  const rules = `<b><d xdt:Transform="RemoveAll"/></b>
    <b xmlns="urn:b"><d xdt:Transform="Remove" xdt:Locator="Condition(_defaultNamespace:id/@name='y')"/></b>
    <p:b xmlns:p="urn:b"><p:e xdt:Transform="Insert"/></p:b>`;
  expect(after(installing(rules), site)).toBe(
    site.replace('<d><id name="y"/></d>', '<p:e xmlns:p="urn:b" />'),
  );
});

test('a .transform adds what is missing, and changes no value', () => {
  const parts = '<appSettings file="x"><add key="B" value="2"/><!-- new --><add key="C"/></appSettings>';
  const expected = SITE.replace('<appSettings>', '<appSettings file="x">').replace(
    B,
    `${B}\n\t\t<!-- new -->${C}`,
  );
  expect(after(merging(parts))).toBe(expected);
  expect(after(merging(parts), expected)).toBe(expected);
});

test.each([
  ['<a xdt:Transform="Merge"/>', 'line 2: xdt:Transform="Merge" is not supported'],
  ['<xdt:Import path="x.dll"/>', 'line 2: <xdt:Import> is not supported'],
  ['<a xdt:Transform="Remove" xdt:Locator="Match(key)"/>', 'line 2: Match names "key"'],
  ['<a xdt:Transform="InsertAfter"/>', 'line 2: InsertAfter needs an argument'],
  ['<a xdt:Transform="Remove" xdt:Locator="Condition(@@)"/>', 'line 2: "a[@@]" is not an XPath'],
  ['<a xdt:Transform="Remove" xdt:Locator="XPath(/*)"/>', 'line 2: a file must have exactly one top element'],
  ['<a b="&outside;"/>', 'broken XML at line 2'],
  ['<a>'.repeat(300), 'the XML is nested more than 256'],
])('a faulty transform is named with its file and line (%#)', (rules, message) => {
  expect(() => after(installing(`\n${rules}`))).toThrow(`Maps: web.config.install.xdt: ${message}`);
});

test('a transform that builds on something missing is not applied in part', () => {
  const file = configAfter(SITE, {});
  const transform = inSettings(
    '<add key="C" xdt:Transform="Insert"/>\n<add xdt:Transform="InsertAfter(clear)"/>',
  );
  expect(file.put('Maps', 'maps', [transform])).toEqual({
    entry: transform.entry,
    line: 2,
    missing: 'clear',
  });
  expect(file).toMatchObject({ text: SITE, layers: [] });
});

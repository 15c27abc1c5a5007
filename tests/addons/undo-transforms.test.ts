import fc from 'fast-check';
import { expect, test } from 'vitest';
import { configAfter, installing, merging, SITE, uninstalling } from './transform-support.ts';

const setting = (key, value = '1') =>
  `<add key="${key}" value="${value}" xdt:Transform="InsertIfMissing" xdt:Locator="Match(key)"/>`;
const adds = (section, ...rules) => [installing(`<${section}>${rules.join('')}</${section}>`)];

function edit(file, from, to) {
  expect(file.text).toContain(from);
  file.text = file.text.replace(from, to);
}

test('what a second package needs too stays until both are gone', () => {
  const both = { one: adds('maps', setting('Shared'), setting('One')), two: adds('maps', setting('Shared')) };
  const file = configAfter(SITE, both);
  file.withdraw('one');
  expect(file.text).toBe(configAfter(SITE, { two: both.two }).text);
});

test('a setting that the site had before stays, whatever the uninstall transform says', () => {
  const removal = uninstalling('<appSettings><add xdt:Transform="RemoveAll"/></appSettings>');
  const file = configAfter(SITE, { one: [...adds('appSettings', setting('B')), removal] });
  file.withdraw('one');
  expect(file.text).toBe(SITE);
});

test("the user's additions stay, in a section that the package made too", () => {
  const removal = uninstalling('<maps xdt:Transform="Remove"/>');
  const file = configAfter(SITE, { one: [...adds('maps', setting('One')), removal] });
  edit(file, '\n\t</maps>', '\n\t\t<add key="Mine"/>\n\t</maps>');
  file.withdraw('one');
  expect(file.text).toBe(
    SITE.replace('<modules />', '<modules />\n\t<maps>\n\t\t<add key="Mine"/>\n\t</maps>'),
  );
});

test('an edited setting stays and is named, unless the uninstall transform removes it', () => {
  const transforms = adds('maps', setting('One', 'x'), setting('Two'));
  const removal = uninstalling(
    '<maps><add key="One" xdt:Transform="Remove" xdt:Locator="Match(key)"/></maps>',
  );
  const [silent, explicit] = [transforms, [...transforms, removal]].map((one) => configAfter(SITE, { one }));
  for (const file of [silent, explicit]) edit(file, '"x"', '"mine"');

  expect(silent.withdraw('one')).toEqual(["maps/add[@key='One']"]);
  expect(silent.text).toContain('<maps>\n\t\t<add key="One" value="mine" />\n\t</maps>');
  expect(explicit.withdraw('one')).toEqual([]);
  expect(explicit.text).toBe(SITE);
});

test('a section that stays keeps its declaration, without which the site would not start', () => {
  const parts = '<configSections><section name="maps" type="T"/></configSections><maps zoom="1"/>';
  const file = configAfter(SITE, { one: [merging(parts)] });
  edit(file, 'zoom="1"', 'zoom="2"');
  const edited = file.text;
  expect(file.withdraw('one')).toEqual(['maps', "configSections/section[@name='maps']"]);
  expect(file.text).toBe(edited);
});

test('one edited setting does not keep the rest of its section', () => {
  const parts = '<server><validation on="1"/><modules><add name="Maps"/></modules></server>';
  const file = configAfter(SITE, { one: [merging(parts)] });
  edit(file, 'on="1"', 'on="0"');
  expect(file.withdraw('one')).toEqual(['server/validation']);
  expect(file.text).toContain('<server>\n\t\t<validation on="0" />\n\t</server>');
});

test('a value that the package changed goes back, unless the user has changed it again', () => {
  const file = configAfter(SITE, {
    one: adds('appSettings', '<add value="9" xdt:Transform="SetAttributes"/>'),
  });
  edit(file, '"9"', '"7"');
  expect(file.withdraw('one')).toEqual(["appSettings/add[@key='B']/@value"]);
  expect(file.text).toBe(SITE.replace('"2"', '"7"'));
});

test('a file that an editor has laid out anew keeps its new layout', () => {
  const restyled = (text) => text.replaceAll('\t', '    ').replaceAll('\n', '\r\n').replaceAll("'", '"');
  const file = configAfter(SITE, {
    one: [...adds('appSettings', setting('One')), ...adds('maps', setting('M'))],
  });
  file.text = restyled(file.text);
  file.withdraw('one');
  expect(file.text).toBe(restyled(SITE));
});

test('an update carries edited values over, and drops what the new version no longer has', () => {
  const file = configAfter(SITE, { one: adds('maps', setting('Key', 'x'), setting('Old')) });
  edit(file, '"x"', '"mine"');
  file.put('one', 'one', adds('maps', setting('Key', 'x'), setting('New')));
  expect(file.text).toBe(
    configAfter(SITE, { one: adds('maps', setting('Key', 'mine'), setting('New')) }).text,
  );
});

test('a package with only an uninstall transform takes out what was added for it by hand', () => {
  const file = configAfter(SITE, { one: [uninstalling('<maps xdt:Transform="Remove"/>')] });
  edit(file, '<modules />', '<modules />\n\t<maps/>');
  file.withdraw('one');
  expect(file.text).toBe(SITE);
});

const oneOf = fc.constantFrom;
const name = oneOf('appSettings', 'modules', 'maps');
const key = oneOf('A', 'B', 'C');
const action = oneOf(
  ...['Insert', 'InsertIfMissing', 'InsertBefore(*[1])', 'InsertAfter(*[last()])', 'Replace', 'Remove'],
  ...['RemoveAll', 'SetAttributes', 'SetAttributes(value)', 'RemoveAttributes(value)'],
);
const locator = oneOf('', 'Match(key)', 'Condition(@value=2)', 'Condition(last())');
const rule = fc.oneof(
  fc
    .tuple(name, key, oneOf('1', 'å &amp; ö'), action, locator)
    .map(
      ([section, key, value, action, locator]) =>
        `<${section}><add key="${key}" value="${value}" xdt:Transform="${action}" xdt:Locator="${locator}"/></${section}>`,
    ),
  fc
    .tuple(name, action)
    .map(([section, action]) => `<${section} on="1" xdt:Transform="${action}"><a>t</a></${section}>`),
);
const part = fc
  .tuple(name, key)
  .map(([section, key]) => `<${section} on="2"><!--c--><add key="${key}"/></${section}>`);
const some = (each) => fc.array(each, { minLength: 1, maxLength: 5 }).map((all) => all.join('\n'));
const transforms = fc.oneof(some(rule).map(installing), some(part).map(merging)).map((each) => [each]);
const site = fc
  .tuple(oneOf('\n', '\r\n', ''), oneOf('\t', '   ', ''), oneOf('', '\uFEFF'))
  .map(([end, indent, mark]) => mark + SITE.replaceAll('\n', end).replaceAll('\t', indent));
const SEEDED = { seed: 5, numRuns: 200 };

test('any two packages, removed in either order, leave the original text', () => {
  fc.assert(
    fc.property(site, transforms, transforms, fc.boolean(), (text, one, two, oldestFirst) => {
      const file = configAfter(text, { one, two });
      for (const id of oldestFirst ? ['one', 'two'] : ['two', 'one']) file.withdraw(id);
      expect(file.text).toBe(text);
    }),
    SEEDED,
  );
});

test('any transform is undone exactly around an edit elsewhere in the file', () => {
  const edited = (text) => text.replace('<!-- Ours -->', '<!-- Ours --><mine a="1"/>');
  fc.assert(
    fc.property(site, transforms, (text, one) => {
      const file = configAfter(text, { one });
      file.text = edited(file.text);
      file.withdraw('one');
      expect(file.text).toBe(edited(text));
    }),
    SEEDED,
  );
});

test('an edit between two installs, and an update, change nothing about that', () => {
  const edited = (text) => text.replace('<!-- Ours -->', '<!-- Ours --><mine a="1"/>');
  fc.assert(
    fc.property(
      site,
      transforms,
      transforms,
      transforms,
      fc.boolean(),
      (text, one, two, next, oldestFirst) => {
        const file = configAfter(text, { one });
        file.text = edited(file.text);
        file.put('two', 'two', two);
        file.put('two', 'two', next);
        for (const id of oldestFirst ? ['one', 'two'] : ['two', 'one']) file.withdraw(id);
        expect(file.text).toBe(edited(text));
      },
    ),
    SEEDED,
  );
});

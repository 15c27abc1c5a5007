import fc from 'fast-check';
import { expect, test } from 'vitest';
import { knownRange, normalizeRange, parseRange, satisfies } from '#shared/addons/range.ts';
import { compareVersions, knownVersion, normalizeVersion, parseVersion } from '#shared/addons/version.ts';
import { nearest } from '../../electron/addons/packages/framework.ts';

test.each([
  ['4', '4.0.0'],
  ['4.07.0.0', '4.7.0'],
  ['4.1.0.0815', '4.1.0.815'],
  ['4.1-RC.2+build', '4.1.0-RC.2'],
])('the version %s is spelt %s', (text, normalized) => {
  expect(normalizeVersion(knownVersion(text))).toBe(normalized);
});

test.each(['', 'v4', '4.', '4.1.2.3.4', '4.1-', '4.1-rc.01', '4.3000000000'])(
  '"%s" is no version',
  (text) => {
    expect(parseVersion(text)).toBeNull();
  },
);

test('sorts by number, with prereleases first and their letter case ignored', () => {
  const ordered = ['4.9-2', '4.9-10', '4.9-alpha', '4.9-Beta', '4.9-beta.1', '4.9', '4.9.0.1', '4.10'];
  const sorted = ordered.toReversed().map(knownVersion).sort(compareVersions);
  expect(sorted.map(({ text }) => text)).toEqual(ordered);
});

test.each([
  ['3.1', ['3.1', '80.0'], ['3.0.9', '3.1-rc']],
  ['[3.1]', ['3.1.0.0'], ['3.1.1']],
  ['[3,4)', ['3.0', '4.0-rc'], ['4.0']],
  ['(3,4]', ['3.0.0.1', '4.0'], ['3.0']],
  ['(,4)', ['0.1'], ['4.0']],
])('the range %s holds %j but not %j', (text, inside, outside) => {
  const holds = (version) => satisfies(knownVersion(version), knownRange(text));
  expect([...inside, ...outside].filter(holds)).toEqual(inside);
});

test.each(['[3', '(3)', '[4,3]', '[3,4,5]', '>=3'])('"%s" is no range', (text) => {
  expect(parseRange(text)).toBeNull();
});

test('every range can be read back from its stored spelling', () => {
  const bound = fc.constantFrom('', ' ', '1', '1.0.0.1', '2.0-rc', '2.*', '*', '2.0-*', '3+meta');
  const bracket = (...marks) => fc.constantFrom(...marks);
  fc.assert(
    fc.property(bracket('[', '('), bound, bound, bracket(']', ')'), (open, low, high, close) => {
      const range = parseRange(`${open}${low},${high}${close}`);
      fc.pre(range !== null);
      expect(normalizeRange(knownRange(normalizeRange(range)))).toBe(normalizeRange(range));
    }),
    { numRuns: 500 },
  );
});

test.each([
  ['net462', ['net35', '.NETFramework4.5.2', 'net47'], '.NETFramework4.5.2'],
  ['net462', ['netstandard2.0', 'net20'], 'net20'],
  ['net46', ['netstandard1.3', 'netstandard2.0'], 'netstandard1.3'],
  ['net48', ['netstandard2.1', 'net6.0', 'MonoAndroid10', null], null],
  ['net8.0', ['net48', 'netcoreapp3.1', 'net6.0'], 'net6.0'],
  ['net45', ['net40-client', 'net40'], 'net40'],
  ['net45', ['portable-net45+win8'], 'portable-net45+win8'],
  ['net40', ['net45'], undefined],
])('a %s site offered %j takes %s', (site, offered, taken) => {
  const options = offered.map((framework) => ({ framework }));
  expect(nearest(options, site)?.framework).toBe(taken);
});

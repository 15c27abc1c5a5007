import { expect, test } from 'vitest';
import {
  byBestMatch,
  knownRange,
  namesPrerelease,
  normalizeRange,
  parseRange,
  satisfies,
} from '#shared/addons/range.ts';
import {
  compareVersions,
  isPrerelease,
  knownVersion,
  normalizeVersion,
  parseVersion,
} from '#shared/addons/version.ts';
import { realJson } from '../support/real-data.ts';

const facts = realJson('addons', 'versions.json');

test.each(facts.parse)('reads the version $input', ({ input, normalized }) => {
  const version = parseVersion(input);
  expect(version && normalizeVersion(version)).toBe(normalized);
});

test.each(facts.compare)('compares $a with $b', ({ a, b, result }) => {
  expect(Math.sign(compareVersions(knownVersion(a), knownVersion(b)))).toBe(result);
});

test.each(facts.rangeParse)('reads the range $input', ({ input, normalized }) => {
  const range = parseRange(input);
  expect(range && normalizeRange(range)).toBe(normalized);
});

test.each(facts.satisfies)('knows whether $range holds $version', (fact) => {
  expect(satisfies(knownVersion(fact.version), knownRange(fact.range))).toBe(fact.satisfies);
});

test.each(facts.bestMatch)('picks the best match for $range', ({ range: text, available, best }) => {
  const range = knownRange(text);
  const [match] = available
    .map(knownVersion)
    .filter((version) => satisfies(version, range) && (namesPrerelease(range) || !isPrerelease(version)))
    .sort(byBestMatch(range));
  expect(match?.text ?? null).toBe(best);
});

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check } from '#shared/kql/check.ts';
import { VOCABULARY } from '#shared/kql/completion.ts';
import { KQL_LIMITS } from '#shared/kql/limits.ts';
import { PARAMETER_TYPES } from '#shared/kql/parameters.ts';
import { KQL_TYPES } from '#shared/kql/values/types.ts';
import { generateParser, PARSER_FILE } from '../../scripts/lib/grammar.ts';
import { askMicrosoft } from './oracle.ts';

const manual = readFileSync('docs/api/kql.md', 'utf8');
const namesOf = (entries) => entries.map(({ name }) => name);

test('the parser is the one that the grammar gives', () => {
  expect(readFileSync(PARSER_FILE, 'utf8').replaceAll('\r\n', '\n')).toBe(generateParser());
});

test.each([
  ['Columns', namesOf(VOCABULARY.columns)],
  ['Types', KQL_TYPES],
  ['Statements', VOCABULARY.statements],
  ['Operators', VOCABULARY.operators],
  ['Join kinds', VOCABULARY.joinKinds],
  ['Between \\w+', VOCABULARY.scalarOperators],
  ['Aggregates', namesOf(VOCABULARY.aggregates)],
  ['\\w+ functions', namesOf(VOCABULARY.functions)],
  ['Parameter types', PARAMETER_TYPES],
])('the manual lists all that the engine has, and no more: %s', (heading, names) => {
  const rows = manual.match(new RegExp(`^\\| ${heading} \\| \`.*`, 'gm')).join('');
  expect(Array.from(rows.matchAll(/`(.+?)`/g), ([, name]) => name).sort()).toEqual(names.toSorted());
});

test('the manual states every limit', () => {
  const [section] = /### KQL[^#]+/.exec(readFileSync('docs/limits.md', 'utf8'));
  const stated = Array.from(
    section.matchAll(/\| ([\d,]+)( s| MB)? \|/g),
    ([, number, unit]) => Number(number.replaceAll(',', '')) * (unit === ' s' ? 1000 : 1),
  );
  expect(stated).toEqual(expect.arrayContaining(Object.values(KQL_LIMITS)));
});

test.each(VOCABULARY.scalarOperators)('the grammar has the listed operator %s', (operator) => {
  const candidates = ['"a" % "a"', '"a" % ("a")', '1 % 1', '1 % (1 .. 2)', 'true % true'];
  const query = candidates
    .map((each) => `print ${each.replace('%', operator)}`)
    .find((each) => check(each).shape);
  expect(askMicrosoft(query).errors).toEqual([]);
});

import { expect, test } from 'vitest';
import { everyCommand, parseOnly, sitedeckCallsIn } from '../../support/command-tree.ts';

function problemsOf({ path, command, help }) {
  const [, examples = ''] = /^Examples?:\n((?: {2}.*\n)+)/m.exec(help) ?? [];
  const problems = command.description() ? [] : ['has no description'];
  const reached = examples
    .split('\n')
    .flatMap(sitedeckCallsIn)
    .flatMap((args) => {
      try {
        return parseOnly(args);
      } catch (error) {
        problems.push(`has the example "${args.join(' ')}", which gives ${error.message}`);
        return [];
      }
    });
  if (!reached.some((each) => `${each} `.startsWith(`${path} `))) problems.push('has no example of its own');
  return problems.map((problem) => `${path} ${problem}`);
}

test('every command has --help with an example, and each example is right usage', () => {
  const commands = everyCommand();
  expect(commands.map(({ path }) => path)).toContain('sitedeck content types property');
  expect(commands.flatMap(problemsOf)).toEqual([]);
});

test.each([
  ['contnet list', /too many arguments/],
  ['content list --colour', /unknown option/],
  ['content import', /missing required argument/],
  ['keys create Shop', /required option/],
  ['addons list --strategy best', /choices/],
])('the example "%s" would be caught', (example, message) => {
  expect(() => parseOnly(example.split(' '))).toThrow(message);
});

import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { everyCommand, parseOnly, sitedeckCallsIn } from '../support/command-tree.ts';
import { pages } from './manual.ts';

const [{ command: program }] = everyCommand();
const subcommandOf = (command, word) => command.commands.find((each) => each.name() === word);
const flagsOf = (command) =>
  command
    ? [...command.options.flatMap(({ long, short }) => [long, short]), ...flagsOf(command.parent)]
    : ['--help'];
/** Of `sh` blocks, and after the prompt in blocks that show output. */
const linesOf = (page) =>
  page.blocks.flatMap(({ isShell, lines }) =>
    isShell ? lines : lines.flatMap((line) => /^\$ (.+)/.exec(line)?.[1] ?? []),
  );

/** Each page's items that `isWrong`, with the page's name. There must be something to check. */
function wrongAmong(itemsOf, isWrong) {
  expect(pages.flatMap(itemsOf).length).toBeGreaterThan(0);
  return pages.flatMap((page) =>
    itemsOf(page)
      .filter((item) => isWrong(item, page))
      .map((item) => `${page.path}: ${item}`),
  );
}

/** In prose a command may lack arguments and have placeholders, so only its words and flags are checked. */
function namesNoCommand(text) {
  const words = text
    .replace(/^sitedeck ?/, '')
    .replace(/[[\]]/g, '')
    .split(' ');
  let command = program;
  while (command.commands.length > 0 && /^[a-z][a-z-]*$/.test(words[0] ?? '')) {
    command = subcommandOf(command, words.shift());
    if (!command) return true;
  }
  const flags = flagsOf(subcommandOf(command, command._defaultCommandName) ?? command);
  return words.some((word) => /^--?[a-z][a-z-]*$/.test(word) && !flags.includes(word));
}

test('every link leads to a file, and to a heading in it', () => {
  const localLinks = ({ links }) => links.filter((href) => !/^\w+:/.test(href));
  const isBroken = (href, from) => {
    const [file, anchor] = href.split('#');
    const path = file ? posix.join(posix.dirname(from.path), file) : from.path;
    return anchor ? !pages.find((page) => page.path === path)?.anchors.includes(anchor) : !existsSync(path);
  };
  expect(wrongAmong(localLinks, isBroken)).toEqual([]);
});

test('every command in a block is right usage, also where the block is not run', () => {
  const isWrongUsage = (line) => {
    try {
      sitedeckCallsIn(line).forEach((args) => void parseOnly(args));
      return false;
    } catch {
      return true;
    }
  };
  expect(wrongAmong(linesOf, isWrongUsage)).toEqual([]);
});

test('no block escapes being run by not being marked as sh', () => {
  const otherLines = ({ blocks }) => blocks.flatMap(({ isShell, lines }) => (isShell ? [] : lines));
  expect(wrongAmong(otherLines, (line) => /^(sitedeck|npm|npx|curl) /.test(line))).toEqual([]);
});

test('every command in prose or in a table exists, with its flags', () => {
  const isCommand = (text) =>
    /^sitedeck( |$)/.test(text) || subcommandOf(program, /^(\w+) [a-z-]/.exec(text)?.[1]);
  expect(wrongAmong(({ inlineCode }) => inlineCode.filter(isCommand), namesNoCommand)).toEqual([]);
  expect(['content lsit', 'sitedeck serve --prot N'].filter(namesNoCommand)).toHaveLength(2);
});

test('every npm script, version of Electron and tarball that is named is the current one', () => {
  const { scripts, version, devDependencies } = manifest;
  const current = [
    ...Object.keys(scripts).map((name) => `npm run ${name}`),
    `electron@${devDependencies.electron}`,
    `sitedeck-${version}.tgz`,
  ];
  const named = (page) =>
    [...page.inlineCode, ...linesOf(page)].flatMap(
      (text) => text.match(/npm run [\w:]+|electron@\S+|sitedeck-\S+\.tgz/g) ?? [],
    );
  expect(wrongAmong(named, (name) => !current.includes(name))).toEqual([]);
});

test('every source file and folder that is named exists', () => {
  const paths = ({ inlineCode }) =>
    inlineCode.filter((text) =>
      /^(electron|renderer|shared|scripts|resources|tests|docs)\/[\w./-]*$/.test(text),
    );
  expect(wrongAmong(paths, (path) => !existsSync(path))).toEqual([]);
});

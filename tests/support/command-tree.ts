import { parse } from 'shell-quote';
import { createCli } from '../../electron/hosts/cli/run.ts';

function newProgram(write = () => {}) {
  const stream = { write };
  const environment = { stdout: stream, stderr: stream, variables: {}, interrupted: AbortSignal.abort() };
  return createCli([], environment).program;
}

const withDescendants = (command) => [command, ...command.commands.flatMap(withDescendants)];
const pathOf = (command) => (command.parent ? `${pathOf(command.parent)} ${command.name()}` : command.name());

/** Every command and group of commands, with what its `--help` prints. */
export function everyCommand() {
  let written = '';
  return withDescendants(newProgram((text) => (written += text))).map((command) => {
    written = '';
    command.outputHelp();
    return { path: pathOf(command), command, help: written };
  });
}

/** The arguments of each `sitedeck` in a line of shell. Variables stay as they are written. */
export function sitedeckCallsIn(line) {
  const commands = [[]];
  for (const word of parse(line, (name) => `$${name}`)) {
    if (typeof word === 'string' || word.op === 'glob') commands.at(-1).push(word.pattern ?? word);
    else commands.push([]);
  }
  return commands.flatMap((words) => {
    const at = words.findIndex((word) => word !== 'npx' && !/^\w+=/.test(word));
    return words[at] === 'sitedeck' ? [words.slice(at + 1)] : [];
  });
}

/** Parses arguments with the real options and runs nothing. Answers with the command's path, or throws. */
export function parseOnly(args) {
  const program = newProgram();
  const reached = [program];
  for (const command of withDescendants(program)) {
    command.hook('preSubcommand', (_, subcommand) => reached.push(subcommand));
    // `open` takes stray words only to report them.
    if (command.commands.length === 0) command.allowExcessArguments(false);
    // `--condition` reads its file as it is parsed, and an example's file is not there.
    if (args.some((arg) => arg.endsWith('.json'))) command._findOption('--condition')?.argParser(String);
    if (command._actionHandler) command.action(() => {});
  }
  try {
    program.parse(args, { from: 'user' });
  } catch (error) {
    if (error.exitCode !== 0) throw error;
  }
  return pathOf(reached.at(-1));
}

import { Command, CommanderError } from 'commander';
import { toFailure } from '#core/failures.ts';
import manifest from '../../../package.json' with { type: 'json' };
import { Cli, type Environment, examples, instant, notBlank } from './cli.ts';
import { addAddonsCommands } from './commands/addons.ts';
import { addApiCommands } from './commands/api.ts';
import { addAudienceCommands } from './commands/audience.ts';
import { addAuditCommands } from './commands/audit.ts';
import { addBackupCommands } from './commands/backup.ts';
import { addConsoleCommands } from './commands/console.ts';
import { addContentCommands } from './commands/content.ts';
import { addKeyCommands } from './commands/keys.ts';
import { addRoleCommands } from './commands/roles.ts';
import { addUserCommands } from './commands/users.ts';
import { addWorkspaceCommands } from './commands/workspaces.ts';

const EXIT_FAILED = 1;
const EXIT_USAGE = 2;

/** The whole tree of commands, ready to parse these arguments. */
export function createCli(args: string[], environment: Environment): Cli {
  // Read from the raw arguments, because a usage error stops Commander before it gets to the flag.
  const cli = new Cli(createProgram(environment), environment, () => args.includes('--json'));
  addConsoleCommands(cli);
  addContentCommands(cli);
  addAudienceCommands(cli);
  addAddonsCommands(cli);
  addBackupCommands(cli);
  addUserCommands(cli);
  addRoleCommands(cli);
  addAuditCommands(cli);
  addWorkspaceCommands(cli);
  addKeyCommands(cli);
  addApiCommands(cli);

  return cli;
}

/** Runs one command line, and answers with its exit status. */
export async function runCli(args: string[], environment: Environment): Promise<number> {
  const cli = createCli(args, environment);
  try {
    await cli.program.parseAsync(args, { from: 'user' });
    return cli.exitStatus;
  } catch (error) {
    if (!(error instanceof CommanderError)) {
      cli.output.failure(toFailure(error, console.error));
      return EXIT_FAILED;
    }
    if (error.exitCode === 0) return 0;
    const message =
      error.code === 'commander.help' ? 'Name a subcommand.' : error.message.replace(/^error: /, '');
    cli.output.failure({ code: 'usage', message });
    return EXIT_USAGE;
  }
}

function createProgram({ stdout, stderr }: Environment): Command {
  return new Command('sitedeck')
    .description(manifest.description)
    .version(manifest.version)
    .option(
      '-w, --workspace <dir>',
      'the workspace folder, created on first use (default: a per-user folder)',
      notBlank,
    )
    .option('--json', 'print one JSON value')
    .option('--now <iso>', 'evaluate time rules as of this instant (UTC unless it has an offset)', instant)
    .option('--dry-run', 'report what would change, and change nothing')
    .addHelpText(
      'after',
      examples('open --sample', 'content import site.episerverdata -w ./my-site', 'profiles import --help'),
    )
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => void stdout.write(text),
      writeErr: (text) => void stderr.write(text),
      outputError: () => {},
    })
    .exitOverride();
}

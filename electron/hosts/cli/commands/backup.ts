import { existsSync } from 'node:fs';
import { cancelled } from '#core/execute.ts';
import type { Supervisor } from '#core/inspection.ts';
import { checkWorkspace } from '#core/root/upkeep.ts';
import { workspacePaths } from '#core/workspace.ts';
import { defaultWorkspaceFolder } from '../../user-folders.ts';
import { type Cli, examples } from '../cli.ts';
import { count } from '../output.ts';

export function addBackupCommands(cli: Cli): void {
  const { program, output } = cli;
  const folder = (): string => cli.options.workspace ?? defaultWorkspaceFolder();

  program
    .command('check')
    .description('look for damage in the databases, the media and the add-ons; exit 1 if there is any')
    .addHelpText('after', examples('check'))
    .action(async () => {
      const report = await checkWorkspace(folder(), supervisorOf(cli));
      const { root, databases } = workspacePaths(folder());
      if (report.problems.length > 0) cli.exitStatus = 1;
      else if (!existsSync(databases.site)) {
        await cli.withWorkspace(root, async () =>
          output.warn(`${root} held no workspace. It has a new one.`),
        );
      }
      output.result(report, ({ problems }) =>
        problems.length === 0
          ? 'No damage found.'
          : [...problems.map(({ message }) => message), '', `${count(problems.length, 'problem')}.`].join(
              '\n',
            ),
      );
    });
}

/** For the commands that have to work on a workspace that cannot be opened, and so are no jobs. */
function supervisorOf({ environment, output }: Cli): Supervisor {
  function throwIfCancelled(): void {
    if (environment.interrupted.aborted) throw cancelled();
  }
  return {
    throwIfCancelled,
    progress(progress) {
      throwIfCancelled();
      output.progress(progress);
    },
  };
}

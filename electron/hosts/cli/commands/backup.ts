import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { cancelled } from '#core/execute.ts';
import { inspectFile } from '#core/files/input-file.ts';
import type { Supervisor } from '#core/inspection.ts';
import { checkWorkspace, restoreWorkspace } from '#core/root/upkeep.ts';
import { workspacePaths } from '#core/workspace.ts';
import type { BackupSummary } from '#shared/admin/backup.ts';
import words from '../../../../resources/locales/en/backup.json' with { type: 'json' };
import { defaultWorkspaceFolder } from '../../user-folders.ts';
import { type Cli, examples, notBlank } from '../cli.ts';
import { count, type Output } from '../output.ts';

const SENSITIVE = 'The file holds personal data and password hashes, and is not encrypted. Keep it safe.';

export function addBackupCommands(cli: Cli): void {
  const { program, output } = cli;
  const folder = (): string => cli.options.workspace ?? defaultWorkspaceFolder();

  program
    .command('backup')
    .description('write the whole workspace to one file, also while it is in use')
    .argument('<file>', 'the zip file to write', notBlank)
    .addHelpText('after', `\n${SENSITIVE}\n${examples('backup sitedeck-backup.zip')}`)
    .action(
      cli.action(async ({ call, dryRun }, path: string) => {
        const summary = await call('backup.create', { target: { path } });
        const file = resolve(path);
        output.result(
          { file, ...summary, warnings: warnAbout(summary, output) },
          () => `${dryRun ? 'Would back up' : 'Backed up'} ${describe(summary)} to ${file}.\n${SENSITIVE}`,
        );
      }),
    );

  program
    .command('restore')
    .description('check a backup and put it in place of the workspace, whose data is kept')
    .argument('<file>', 'a file that "sitedeck backup" wrote', notBlank)
    .addHelpText(
      'after',
      `\nWith --dry-run it only checks the file.\n${examples('restore sitedeck-backup.zip', 'restore sitedeck-backup.zip -w ./copy')}`,
    )
    .action(async (path: string) => {
      const { dryRun = false } = cli.options;
      const file = inspectFile(resolve(path), basename(path));
      const order = { file, now: cli.clock(), dryRun, supervisor: supervisorOf(cli) };
      const { keptIn, ...summary } = await restoreWorkspace(folder(), order);
      const what = `${describe(summary)}, as of ${summary.madeAt.slice(0, 16).replace('T', ' ')} UTC`;
      const restored = {
        folder: resolve(folder()),
        keptIn,
        ...summary,
        warnings: warnAbout(summary, output),
      };
      output.result(restored, () => {
        if (dryRun) return `${file.name} is sound. It holds ${what}.`;
        const kept = keptIn ? `\nWhat was there before is kept in ${keptIn}.` : '';
        return `Restored ${what}, in ${restored.folder}.${kept}`;
      });
      if (dryRun) output.note('Dry run: nothing was changed.');
    });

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

function describe({ workspace, files, bytes }: BackupSummary): string {
  const megabytes = (bytes / 2 ** 20).toLocaleString('en', { maximumFractionDigits: 1 });
  return `"${workspace}" (${count(files, 'file')}, ${megabytes} MB)`;
}

function warnAbout({ leftOut }: BackupSummary, output: Output): string[] {
  const warnings = leftOut.map(({ kind, path }) => words.leftOut[kind].replace('{{path}}', () => path));
  for (const warning of warnings) output.warn(warning);
  return warnings;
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

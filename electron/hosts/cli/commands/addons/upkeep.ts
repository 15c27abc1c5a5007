import type { Command } from 'commander';
import type { PastChange } from '#shared/addons/history.ts';
import type { Cli } from '../../cli.ts';
import { count, table } from '../../output.ts';
import { showPlan } from './changes.ts';
import { type Flags, scopedCommand, scopeOf } from './flags.ts';

export function addUpkeepCommands(cli: Cli, addons: Command): void {
  scopedCommand(
    addons,
    'update',
    'update add-ons, or pick a version of one',
    'addons update',
    'addons update My.Addon@1.2.0',
  )
    .argument(
      '[packages...]',
      'ID (the newest that fits) or ID@VERSION, also an older one (default: every add-on)',
    )
    .option('--files', 'list every file')
    .action(
      cli.action(async ({ call, output, dryRun }, packages: string[], flags: Flags) => {
        const plan = await call('addons.update', { ...scopeOf(flags), strategy: flags.strategy, packages });
        showPlan(output, plan, flags, !dryRun);
      }),
    );

  scopedCommand(addons, 'rollback', 'undo the last change to the site', 'addons rollback --dry-run')
    .option('--files', 'list every file')
    .action(
      cli.action(async ({ call, output, dryRun }, flags: Flags) => {
        showPlan(output, await call('addons.rollback', scopeOf(flags)), flags, !dryRun);
      }),
    );

  scopedCommand(
    addons,
    'history',
    'list the changes made to the site, newest first',
    'addons history',
  ).action(
    cli.action(async ({ call, output }, flags: Flags) => {
      const { items } = await call('addons.history', scopeOf(flags));
      output.result(items, () =>
        items.length === 0
          ? 'This workspace has not changed the site.'
          : table(items, {
              'When (UTC)': ({ madeAt }) => madeAt.slice(0, 16).replace('T', ' '),
              By: ({ madeBy }) => madeBy,
              Change: ({ kind }) => kind,
              Packages: packagesOf,
            }),
      );
    }),
  );

  scopedCommand(addons, 'verify', 'compare the site with what was installed', 'addons verify').action(
    cli.action(async ({ call, output }, flags: Flags) => {
      const { items: problems } = await call('addons.verify', scopeOf(flags));
      const mendable = problems.filter(({ repairable }) => repairable).length;
      const hint = mendable > 0 ? ` "sitedeck addons repair" can mend ${mendable}.` : '';
      output.result({ problems }, () =>
        problems.length === 0
          ? 'Every add-on is as it was installed.'
          : [
              ...problems.map(({ message }) => message),
              '',
              `${count(problems.length, 'problem')}.${hint}`,
            ].join('\n'),
      );
      if (problems.length > 0) cli.exitStatus = 1;
    }),
  );

  scopedCommand(
    addons,
    'repair [id]',
    'restore missing and changed files of add-ons',
    'addons repair --keep-edited',
  )
    .option('--keep-edited', 'accept edited files as they are')
    .option('--files', 'list every file')
    .action(
      cli.action(async ({ call, output, dryRun }, id: string | undefined, flags: Flags) => {
        const plan = await call('addons.repair', { ...scopeOf(flags), id, keepEdited: flags.keepEdited });
        showPlan(output, plan, flags, !dryRun);
        if (plan.notices.some(({ kind }) => kind === 'noSource')) cli.exitStatus = 1;
      }),
    );
}

function packagesOf({ steps }: PastChange): string {
  const marks = { install: '+', remove: '-', update: '', repair: '' };
  return steps
    .map(({ action, id, from, version }) => `${marks[action]}${id} ${from ? `${from} -> ` : ''}${version}`)
    .join(', ');
}

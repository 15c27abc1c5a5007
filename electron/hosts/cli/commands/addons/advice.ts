import { resolve } from 'node:path';
import type { Command } from 'commander';
import { describeDemands, describeFinding, type FeedHealth, type Forecast } from '#shared/addons/advice.ts';
import { CodedError } from '#shared/errors.ts';
import { english } from '../../../../addons/english.ts';
import type { Cli } from '../../cli.ts';
import { count, table } from '../../output.ts';
import { showPlan } from './changes.ts';
import { type Flags, scopedCommand, scopeOf } from './flags.ts';

export function addAdviceCommands(cli: Cli, addons: Command): void {
  scopedCommand(
    addons,
    'health',
    'name the corrupt, duplicate and misnamed files and the unmet dependencies in the feeds',
    'addons health --feed ./packages',
  ).action(
    cli.action(async ({ call, output }, flags: Flags) => {
      const { items } = await call('addons.health', scopeOf(flags));
      output.result(
        items,
        (feeds) => feeds.map(describeHealth).join('\n\n') || 'There are no feeds to check.',
      );
    }),
  );

  scopedCommand(
    addons,
    'what-if',
    "show what an upgrade of the site's own packages would mean for the add-ons",
    'addons what-if EPiServer.CMS.Core@11.20.7',
  )
    .argument('<package>', 'ID@VERSION: a later version of something that the site has of its own')
    .action(
      cli.action(async ({ call, output }, wish: string, flags: Flags) => {
        const [, id, version] = /^([^@]+)@(.+)$/.exec(wish) ?? [];
        if (!id || !version)
          throw new CodedError('invalid-input', `Name a version too: "${wish}" is not ID@VERSION.`);
        for (const forecast of (await call('addons.whatIf', { ...scopeOf(flags), id, version })).items) {
          output.result(forecast, describeForecast);
          if (!forecast.inFeed) output.warn(english('forecast.notInFeed', { id: forecast.id, version }));
          for (const doubt of describeDemands(forecast.doubts, english)) output.warn(`Set aside: ${doubt}`);
        }
      }),
    );

  scopedCommand(
    addons,
    'lock <file>',
    'write the installed set to a lock file',
    'addons lock addons.lock',
  ).action(
    cli.action(async ({ call, output, dryRun }, path: string, flags: Flags) => {
      const file = resolve(path);
      const { packages } = await call('addons.lock', { ...scopeOf(flags), target: { path: file } });
      output.result(
        { file, packages },
        () => `${dryRun ? 'Would write' : 'Wrote'} ${count(packages, 'package')} to ${file}.`,
      );
    }),
  );

  scopedCommand(
    addons,
    'reproduce <file>',
    'install the very packages of a lock file',
    'addons reproduce addons.lock --site ./wwwroot',
  )
    .option('--files', 'list every file')
    .action(
      cli.action(async ({ call, output, dryRun }, path: string, flags: Flags) => {
        const plan = await call('addons.install', { ...scopeOf(flags), lock: { path: resolve(path) } });
        showPlan(output, plan, flags, !dryRun);
      }),
    );
}

function describeHealth({ folder, problem, read, findings }: FeedHealth): string {
  if (problem) return problem;
  const lines = findings.map(
    (finding) => `  ${finding.kind.padEnd(9)}  ${describeFinding(finding, english)}`,
  );
  return [`${folder}: ${count(read, 'package')}, ${count(findings.length, 'finding')}`, ...lines].join('\n');
}

function describeForecast({ moves, addons }: Forecast): string {
  const site = table(moves, {
    "The site's own": (move) => move.id,
    Today: (move) => move.from,
    Then: (move) => move.to,
  });
  if (addons.length === 0) return `${site}\n\nNo add-ons are installed.`;
  const verdicts = table(addons, {
    'Add-on': (addon) => addon.id,
    Version: (addon) => addon.version,
    Then: ({ verdict, to }) =>
      ({ fits: 'still fits', update: `needs ${to}`, blocks: 'blocks the upgrade' })[verdict],
  });
  const reasons = addons.map(({ demands }) => describeDemands(demands, english).join('\n'));
  return [site, verdicts, ...reasons].filter(Boolean).join('\n\n');
}

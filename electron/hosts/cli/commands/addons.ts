import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Command, Option } from 'commander';
import type { Feed } from '#shared/addons/package.ts';
import { type Plan, type PlanStep, refusalOf, STRATEGIES, type Strategy } from '#shared/addons/plan.ts';
import type { SiteInfo } from '#shared/addons/site.ts';
import type { ChannelInput } from '#shared/channels/index.ts';
import { CodedError, isCoded } from '#shared/errors.ts';
import { type Cli, examples, repeated } from '../cli.ts';
import { count, type Output, table } from '../output.ts';

interface Flags {
  feed?: string[];
  site?: string;
  framework?: string;
  prerelease?: boolean;
  strategy: Strategy;
  files?: boolean;
  system?: boolean;
}

export function addAddonsCommands(cli: Cli): void {
  const addons = cli.program
    .command('addons')
    .description('install add-ons from folder feeds into a site')
    .addHelpText('after', examples('addons feeds add ./packages', 'addons install Fjallvind.StoreFinder'));
  addStoreCommands(cli, addons);
  addChangeCommands(cli, addons);
  addSiteCommands(cli, addons);
  addFeedCommands(cli, addons);
}

/** All of these take the same flags, so that a script can pass one set to each. */
function scopedCommand(parent: Command, usage: string, description: string, ...shown: string[]): Command {
  return parent
    .command(usage)
    .description(description)
    .option('--feed <dir>', 'a folder of packages beside the saved feeds (repeatable)', repeated)
    .option('--site <dir>', "the site's folder (default: the attached site, else the workspace's own)")
    .option('--framework <tfm>', "such as net461 (default: from the site's web.config, else net48)")
    .option('--prerelease', 'allow prerelease versions')
    .addOption(
      new Option('--strategy <which>', 'the version that a dependency gets')
        .choices(STRATEGIES)
        .default('lowest'),
    )
    .addHelpText('after', examples(...shown));
}

function scopeOf({ feed, site, framework, prerelease }: Flags): ChannelInput<'addons.available'> {
  return {
    feeds: feed?.map((folder) => resolve(folder)),
    site: site && resolve(site),
    framework,
    prerelease,
  };
}

function addStoreCommands(cli: Cli, addons: Command): void {
  scopedCommand(
    addons,
    'available',
    'list the add-ons in the store',
    'addons available --feed ./packages',
  ).action(
    cli.action(async ({ call, output }, flags: Flags) => {
      const { items, unreadable } = await call('addons.available', scopeOf(flags));
      for (const message of unreadable) output.warn(`Skipped ${message}`);
      output.result(items, (rows) =>
        rows.length === 0
          ? 'No add-ons are available. Add a feed with: sitedeck addons feeds add DIR'
          : table(rows, {
              Id: (row) => row.id,
              Version: (row) => row.version,
              Installed: (row) => row.installedVersion,
              Title: (row) => row.title,
            }),
      );
    }),
  );

  scopedCommand(addons, 'list', 'list the installed add-ons', 'addons list --site ./wwwroot').action(
    cli.action(async ({ call, output }, flags: Flags) => {
      const { items } = await call('addons.installed', scopeOf(flags));
      output.result(items, (rows) =>
        rows.length === 0
          ? 'No add-ons are installed.'
          : table(rows, {
              Id: (row) => row.id,
              Version: (row) => row.version,
              Why: (row) => (row.requested ? 'requested' : 'dependency'),
              'Needed by': (row) => row.neededBy.join(', '),
            }),
      );
    }),
  );
}

function addChangeCommands(cli: Cli, addons: Command): void {
  for (const [name, description] of [
    ['plan', 'show what installing would change'],
    ['install', 'install add-ons with what they need'],
  ] as const) {
    scopedCommand(
      addons,
      name,
      description,
      `addons ${name} CMS@3.0.1097`,
      `addons ${name} ./My.Addon.1.0.0.nupkg`,
    )
      .argument('<packages...>', 'ID (the newest that fits), ID@VERSION, or a .nupkg file')
      .option('--files', 'list every file')
      .action(
        cli.action(async (session, packages: string[], flags: Flags) => {
          const plan = await session.call(`addons.${name}`, {
            ...scopeOf(flags),
            strategy: flags.strategy,
            packages: packages.filter((each) => !isFile(each)),
            files: packages.filter(isFile).map((path) => ({ path: resolve(path) })),
          });
          showPlan(session.output, plan, flags, name === 'install' && !session.dryRun);
        }),
      );
  }

  scopedCommand(addons, 'remove <id>', 'remove an add-on and what only it needed', 'addons remove My.Addon')
    .option('--system', "also remove EPiServer's system modules")
    .option('--files', 'list every file')
    .action(
      cli.action(async ({ call, output, dryRun }, id: string, flags: Flags) => {
        const plan = await call('addons.remove', { ...scopeOf(flags), id, system: flags.system }).catch(
          hintAtFlag,
        );
        showPlan(output, plan, flags, !dryRun);
      }),
    );
}

function isFile(argument: string): boolean {
  return (
    /\.nupkg$|[\\/]/i.test(argument) ||
    (argument.includes('.') && existsSync(argument) && statSync(argument).isFile())
  );
}

function hintAtFlag(error: unknown): never {
  if (!isCoded(error, 'conflict') || refusalOf(error)?.kind !== 'system') throw error;
  throw new CodedError(error.code, `${error.message} Add --system to remove it all the same.`, error.details);
}

function showPlan(output: Output, plan: Plan, { files }: Flags, isDone: boolean): void {
  output.result(plan, ({ steps, prerequisites, lists, site }) => {
    if (steps.length === 0) return 'Nothing to change.';
    const parts = [
      table(steps, {
        Action: (step) => step.action,
        Id: (step) => step.id,
        Version: (step) => (step.from ? `${step.from} -> ${step.version}` : step.version),
        Files: (step) => step.files.filter(({ action }) => action !== 'keep').length,
        Why: reasonOf,
      }),
      prerequisites.length > 0 &&
        table(prerequisites, {
          'Met by the site': (each) => each.id,
          Version: (each) => each.version,
          'Found in': (each) => each.file,
        }),
      files &&
        table([...steps.flatMap((step) => step.files), ...lists], {
          Action: (file) => file.action,
          File: (file) => file.path,
        }),
      `${isDone ? 'Changed' : 'This would change'} ${count(steps.length, 'package')} in ${site}.`,
    ];
    return parts.filter(Boolean).join('\n\n');
  });
  for (const warning of plan.warnings) output.warn(warning);
}

function reasonOf({ reason, neededBy }: PlanStep): string {
  const reasons = {
    requested: 'requested',
    dependency: `needed by ${neededBy.join(', ')}`,
    follows: 'has to fit the other changes',
    orphan: 'no longer needed',
  };
  return reasons[reason];
}

function addSiteCommands(cli: Cli, addons: Command): void {
  addons
    .command('site')
    .description('show the site and what it has of its own')
    .option('--site <dir>', 'look at this folder instead')
    .addHelpText('after', examples('addons site'))
    .action(
      cli.action(async ({ call, output }, flags: Flags) => {
        for (const site of (await call('addons.site', scopeOf(flags))).items) showSite(output, site, true);
      }),
    );
  addons
    .command('attach <dir>')
    .description("install into a real site's folder from now on")
    .addHelpText('after', examples('addons attach ./wwwroot'))
    .action(
      cli.action(async ({ call, output }, folder: string) =>
        showSite(output, await call('addons.attach', { folder: resolve(folder) }), false),
      ),
    );
  addons
    .command('detach')
    .description("go back to the workspace's own site; no file is changed")
    .addHelpText('after', examples('addons detach'))
    .action(cli.action(async ({ call, output }) => showSite(output, await call('addons.detach', {}), false)));
}

function showSite(output: Output, site: SiteInfo, withInventory: boolean): void {
  output.result(site, ({ folder, attached, framework, allowPrerelease, inventory }) => {
    const summary = [
      `Site:         ${folder}${attached ? '' : " (the workspace's own)"}`,
      `Framework:    ${framework}`,
      `Prereleases:  ${allowPrerelease ? 'allowed' : 'not allowed'}`,
      `Inventory:    ${count(inventory.length, 'item')}`,
    ].join('\n');
    if (!withInventory || inventory.length === 0) return summary;
    const items = table(inventory, {
      Id: (row) => row.id,
      Version: (row) => row.version,
      'Found in': (row) => row.file,
    });
    return `${summary}\n\n${items}`;
  });
  for (const message of [...site.problems, ...site.warnings]) output.warn(message);
  if (site.attached && !site.hasWebConfig && site.problems.length === 0)
    output.warn('The folder has no web.config.');
}

function addFeedCommands(cli: Cli, addons: Command): void {
  const feeds = addons
    .command('feeds')
    .description('list, add and remove the saved feeds')
    .addHelpText('after', examples('addons feeds', 'addons feeds add ./packages'));
  feeds
    .command('list', { isDefault: true })
    .description('scan the saved feeds, and list them')
    .addHelpText('after', examples('addons feeds list'))
    .action(
      cli.action(async (session) => {
        const { items } = await session.call('addons.scan', {});
        showFeeds(session.output, items);
      }),
    );
  feeds
    .command('add <dir>')
    .description('save a folder of packages as a feed')
    .addHelpText('after', examples('addons feeds add ./packages'))
    .action(
      cli.action(async (session, folder: string) => {
        const feed = await session.call('addons.addFeed', { folder: resolve(folder) });
        showFeeds(session.output, feed);
      }),
    );
  feeds
    .command('remove <dir>')
    .description('forget a feed; its files and what was installed from it stay')
    .addHelpText('after', examples('addons feeds remove ./packages'))
    .action(
      cli.action(async ({ call, output }, folder: string) =>
        output.result(
          await call('addons.removeFeed', { id: resolve(folder) }),
          (feed) => `Removed the feed ${feed.folder}.`,
        ),
      ),
    );
}

function showFeeds(output: Output, value: Feed | Feed[]): void {
  const feeds = [value].flat();
  output.result(value, () =>
    feeds.length === 0
      ? 'No feeds are saved. Add one with: sitedeck addons feeds add DIR'
      : table(feeds, {
          Folder: (feed) => feed.folder,
          Read: (feed) => feed.read,
          Skipped: (feed) => feed.skipped.length,
        }),
  );
  for (const { folder, problem, skipped } of feeds) {
    if (problem) output.warn(problem);
    for (const { file, cause } of skipped) output.warn(`Skipped ${resolve(folder, file)}: ${cause}`);
  }
}

import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { SiteInfo } from '#shared/addons/site.ts';
import { type Cli, examples } from '../../cli.ts';
import { count, type Output, table } from '../../output.ts';
import { type Flags, scopeOf } from './flags.ts';

export function addSiteCommands(cli: Cli, addons: Command): void {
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

import { resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { STRATEGIES, type Strategy } from '#shared/addons/plan.ts';
import type { ChannelInput } from '#shared/channels/index.ts';
import { parseFramework } from '../../../../addons/packages/framework.ts';
import { checked, examples, notBlank, repeated } from '../../cli.ts';

export interface Flags {
  feed?: string[];
  site?: string;
  framework?: string;
  prerelease?: boolean;
  strategy: Strategy;
  files?: boolean;
  system?: boolean;
  keepDependencies?: boolean;
  keepEdited?: boolean;
  grant?: boolean;
  deleteData?: boolean;
}

/** All of these take the same flags, so that a script can pass one set to each. */
export function scopedCommand(
  parent: Command,
  usage: string,
  description: string,
  ...shown: string[]
): Command {
  return parent
    .command(usage)
    .description(description)
    .option('--feed <dir>', 'a folder of packages beside the saved feeds (repeatable)', repeated)
    .option(
      '--site <dir>',
      "the site's folder (default: the attached site, else the workspace's own)",
      notBlank,
    )
    .option(
      '--framework <tfm>',
      "such as net461 (default: from the site's web.config, else net48)",
      checked((name) => parseFramework(name) !== null, 'Name a framework such as net48 or net8.0.'),
    )
    .option('--prerelease', 'allow prerelease versions')
    .option('--grant', 'let an update have more permissions in the console than before')
    .addOption(
      new Option('--strategy <which>', 'the version that a dependency gets')
        .choices(STRATEGIES)
        .default('lowest'),
    )
    .addHelpText('after', examples(...shown));
}

export function scopeOf(flags: Flags): ChannelInput<'addons.available'> & Pick<Flags, 'grant'> {
  const { feed, site, framework, prerelease, grant } = flags;
  return {
    feeds: feed?.map((folder) => resolve(folder)),
    site: site && resolve(site),
    framework,
    prerelease,
    grant,
  };
}

import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { Feed } from '#shared/addons/package.ts';
import { type Cli, examples } from '../../cli.ts';
import { type Output, table } from '../../output.ts';

export function addFeedCommands(cli: Cli, addons: Command): void {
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

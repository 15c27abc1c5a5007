import type { Command } from 'commander';
import type { ListedContent, Resolution } from '#shared/content/model.ts';
import { type Cli, examples } from '../../cli.ts';
import { table } from '../../output.ts';
import { find, type LanguageOption, withRef } from './refs.ts';

export function addReadingCommands(cli: Cli, content: Command): void {
  content
    .command('list')
    .description('list every item and language, in tree order')
    .addHelpText('after', examples('content list --json'))
    .action(
      cli.action(async ({ call, output }) => output.result(await call('content.list', {}), describeTree)),
    );

  content
    .command('resolve')
    .description('tell what a visitor gets at an address, and why')
    .argument('<url>', 'a path, a full address or a permanent link')
    .addHelpText('after', examples('content resolve /en/news/'))
    .action(
      cli.action(async ({ call, output }, url: string) =>
        output.result(await call('content.resolve', { url }), describeResolution),
      ),
    );

  withRef(content, 'versions', 'only this language')
    .description("list an item's versions, newest first")
    .addHelpText('after', examples('content versions /en/news/'))
    .action(
      cli.action(async (session, ref: string, { language }: LanguageOption) => {
        const { id } = await find(session, ref, {});
        const { items } = await session.call('content.versions', { contentId: id, language });
        session.output.result(items, () =>
          table(items, {
            Version: (version) => `${id}_${version.id}`,
            Language: (version) => version.language,
            Status: (version) => version.status,
            Current: (version) => (version.isPrimary ? 'yes' : ''),
            Name: (version) => version.name,
            Saved: (version) => version.savedAt,
            By: (version) => version.savedBy,
          }),
        );
      }),
    );
}

function describeTree(rows: ListedContent[]): string {
  if (rows.length === 0) return 'There is no content yet. Add some with: sitedeck content import FILE';
  return table(rows, {
    Id: ({ id }) => id,
    Name: ({ name, depth }) => '  '.repeat(Math.max(0, depth - 1)) + name,
    Language: ({ language }) => language,
    Kind: ({ kind }) => kind,
    Type: ({ type }) => type,
    Status: ({ status, trashed }) => (trashed ? 'In trash' : status),
    URL: ({ url }) => url,
  });
}

function describeResolution({ status, guid, location, why }: Resolution): string {
  return [`${status} ${location ?? guid ?? 'Not found'}`, ...why.map((step) => `  ${step}`)].join('\n');
}

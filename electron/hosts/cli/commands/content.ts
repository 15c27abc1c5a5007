import type { Command } from 'commander';
import {
  type ContentData,
  isUntranslated,
  type ListedContent,
  type Resolution,
} from '#shared/content/model.ts';
import type { Property } from '#shared/content/properties.ts';
import { type Cli, examples } from '../cli.ts';
import { table } from '../output.ts';
import { addAccessCommands } from './content/access.ts';
import { addAddressCommand } from './content/addresses.ts';
import { addBulkCommands } from './content/bulk.ts';
import { addCategoryCommands } from './content/categories.ts';
import { addEditingCommands } from './content/editing.ts';
import { addLanguageCommands } from './content/languages.ts';
import { addRedirectCommands } from './content/redirects.ts';
import { describeState, find, type LanguageOption, REF_HELP } from './content/refs.ts';
import { addRouteCommands, addSiteCommands } from './content/sites.ts';
import { addStructureCommands } from './content/structure.ts';
import { addTransferCommands } from './content/transfer.ts';
import { addTranslationCommands } from './content/translations.ts';
import { addTrashCommands } from './content/trash.ts';
import { addTypeCommands } from './content/types.ts';
import { addUpkeepCommands } from './content/upkeep.ts';
import { addVersionCommands } from './content/versions.ts';
import { addVisitorCommands } from './content/visitors.ts';

const MAX_VALUE_WIDTH = 80;

export function addContentCommands(cli: Cli): void {
  const content = cli.program
    .command('content')
    .description('import, inspect and edit pages, blocks and media')
    .addHelpText('after', examples('content import site.episerverdata', 'content list'));
  const withRef = (
    name: string,
    languageHelp = "default: the address's, else the master language",
  ): Command =>
    content.command(name).argument('<ref>', REF_HELP).option('-l, --language <code>', languageHelp);

  addTransferCommands(cli, content);
  addTypeCommands(cli, content);
  addCategoryCommands(cli, content);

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

  addStructureCommands(cli, content);
  addTrashCommands(cli, content);
  addBulkCommands(cli, content);
  addUpkeepCommands(cli, content);
  addAddressCommand(cli, content);
  addRedirectCommands(cli, content);
  addSiteCommands(cli, content);
  addRouteCommands(cli, content);
  addEditingCommands(cli, content);
  addAccessCommands(cli, content);
  addVisitorCommands(cli, content);

  withRef('show')
    .description('show an item with its properties')
    .addHelpText('after', examples('content show /en/news/ --language sv'))
    .action(
      cli.action(async (session, ref: string, options: LanguageOption) =>
        session.output.result(await find(session, ref, options), describeItem),
      ),
    );

  withRef('rename')
    .description('change a name in a draft; the address stays as it is')
    .argument('<name>', 'the new name')
    .addHelpText('after', examples('content rename /en/news/ "News and stories"'))
    .action(
      cli.action(async (session, ref: string, name: string, options: LanguageOption) => {
        const { key, etag } = await find(session, ref, options);
        session.output.result(await session.call('content.rename', { key, etag, name }), describeState);
      }),
    );

  withRef('publish')
    .description('publish the draft of one language, or an earlier version again')
    .addHelpText('after', examples('content publish /en/news/', 'content publish 5_135'))
    .action(
      cli.action(async (session, ref: string, options: LanguageOption) => {
        const { key, etag } = await find(session, ref, options);
        session.output.result(await session.call('content.publish', { key, etag }), describeState);
      }),
    );

  withRef('versions', 'only this language')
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

  addVersionCommands(cli, content);
  addTranslationCommands(cli, content);
  addLanguageCommands(cli, content);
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

function describeItem(content: ContentData): string {
  const rows: [string, string | null][] = [
    ['GUID', content.guid],
    ['Type', `${content.type} (${content.kind})`],
    ['Languages', content.languages.map(({ language }) => language).join(', ')],
    ['URL', content.url],
    ['Saved', [content.savedAt, content.savedBy].filter(Boolean).join(' by ')],
    ...content.properties.flatMap((property) => propertyRows(property, property.name)),
  ];
  return [
    describeState(content),
    ...(isUntranslated(content) ? [`It does not exist in ${content.viewLanguage}.`] : []),
    ...(content.trashed ? ['It is in the trash.'] : []),
    '',
    table(rows, { Field: ([name]) => name, Value: ([, value]) => shorten(value ?? '') }),
  ].join('\n');
}

function propertyRows(property: Property, path: string): [string, string | null][] {
  if (property.properties)
    return property.properties.flatMap((each) => propertyRows(each, `${path}.${each.name}`));
  const items = (property.items ?? []).flatMap((item, index) =>
    item ? propertyRows(item, `${path}[${index}]`) : [],
  );
  return [[path, property.value], ...items];
}

function shorten(text: string): string {
  return text.length > MAX_VALUE_WIDTH ? `${text.slice(0, MAX_VALUE_WIDTH - 1).toWellFormed()}…` : text;
}

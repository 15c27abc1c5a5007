import type { Command } from 'commander';
import { type ContentData, isUntranslated } from '#shared/content/model.ts';
import type { Property } from '#shared/content/properties.ts';
import { type Cli, examples } from '../../cli.ts';
import { table } from '../../output.ts';
import { describeState, find, type LanguageOption, withRef } from './refs.ts';

const MAX_VALUE_WIDTH = 80;

export function addShowCommand(cli: Cli, content: Command): void {
  withRef(content, 'show')
    .description('show an item with its properties')
    .addHelpText('after', examples('content show /en/news/ --language sv'))
    .action(
      cli.action(async (session, ref: string, options: LanguageOption) =>
        session.output.result(await find(session, ref, options), describeItem),
      ),
    );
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

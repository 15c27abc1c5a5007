import { type Command, Option } from 'commander';
import {
  LOADER_MODES,
  type LoaderMode,
  TRANSLATION_STATES,
  type TranslationCell,
  type TranslationRow,
  type TranslationState,
} from '#shared/content/languages.ts';
import { type Cli, examples } from '../../cli.ts';
import { count, table } from '../../output.ts';
import { describeState, find, type LanguageOption, REF_HELP, withRef } from './refs.ts';

interface MatrixOptions extends LanguageOption {
  below?: string;
  kind?: 'page' | 'block';
  state?: TranslationState;
}

export function addTranslationCommands(cli: Cli, content: Command): void {
  const inLanguage = (name: string): Command =>
    content.command(name).argument('<ref>', REF_HELP).argument('<language>', 'a code, such as sv');

  inLanguage('translate')
    .description('start a draft in another language')
    .option('--name <name>', "the address is made from it; default: the original's")
    .option('--copy-from <language>', 'start with the texts of this language; default: empty')
    .addHelpText('after', examples('content translate /en/about/ sv --name "Om oss"'))
    .action(
      cli.action(
        async (
          session,
          ref: string,
          language: string,
          { name, copyFrom }: { name?: string; copyFrom?: string },
        ) => {
          const { id } = await find(session, ref);
          session.output.result(
            await session.call('content.translate', { id, language, name, copyFrom }),
            describeState,
          );
        },
      ),
    );

  inLanguage('delete-translation')
    .description('delete one language of an item, with all its versions')
    .addHelpText('after', examples('content delete-translation /en/about/ sv'))
    .action(
      cli.action(async (session, ref: string, language: string) => {
        const { id } = await find(session, ref);
        session.output.result(
          await session.call('content.deleteTranslation', { id, language }),
          (deleted) =>
            `${session.dryRun ? 'Would delete' : 'Deleted'} ${count(deleted.versions, 'version')} in ${deleted.language}.`,
        );
      }),
    );

  inLanguage('up-to-date')
    .description('say that a translation is not behind its master')
    .addHelpText('after', examples('content up-to-date /en/about/ sv'))
    .action(
      cli.action(async (session, ref: string, language: string) => {
        const { id } = await find(session, ref);
        session.output.result(await session.call('content.markUpToDate', { id, language }), describeState);
      }),
    );

  withRef(content, 'load')
    .description("load an item as a site's code does, and tell which language it comes in")
    .addOption(
      new Option('--mode <mode>', 'how to choose the language')
        .choices(LOADER_MODES)
        .default('fallbackWithMaster'),
    )
    .addHelpText('after', examples('content load /en/about/ --language sv --mode specific'))
    .action(
      cli.action(
        async ({ call, output }, ref: string, { language, mode }: LanguageOption & { mode: LoaderMode }) =>
          output.result(await call('content.load', { ref, language, mode }), (loaded) =>
            [describeState(loaded), ...loaded.why].join('\n  '),
          ),
      ),
    );

  content
    .command('translations')
    .description('list how each page and block stands in each language')
    .option('--below <ref>', 'only this item and what lies below it')
    .addOption(new Option('--kind <kind>', 'only this kind').choices(['page', 'block']))
    .addOption(new Option('--state <state>', 'only items in this state').choices(TRANSLATION_STATES))
    .option('-l, --language <code>', 'the language that --state is about; default: any')
    .addHelpText(
      'after',
      examples('content translations', 'content translations --state behind --language sv'),
    )
    .action(
      cli.action(async (session, { below, kind, state, language }: MatrixOptions) => {
        const rootId = below === undefined ? undefined : (await find(session, below)).id;
        const { items } = await session.call('content.translations', { rootId, kind, state, language });
        session.output.result(items, () => describeMatrix(items, !state));
      }),
    );
}

function describeMatrix(rows: TranslationRow[], isTree: boolean): string {
  if (!rows[0]) return 'No page or block matches.';
  const languages = rows[0].cells.map(
    ({ language }, index) =>
      [language, ({ cells }: TranslationRow) => cells[index] && describeCell(cells[index])] as const,
  );
  return table(rows, {
    Id: ({ id }) => id,
    Name: ({ name, depth }) => '  '.repeat(isTree ? depth : 0) + name,
    ...Object.fromEntries(languages),
  });
}

function describeCell({ language, state, shown }: TranslationCell): string {
  return shown && shown !== language ? `${state} (shows ${shown})` : state;
}

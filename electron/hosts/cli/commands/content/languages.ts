import { type Command, Option } from 'commander';
import { canonicalLanguage } from '#shared/content/keys.ts';
import { type LanguageSetting, type LanguageSettings, settingFor } from '#shared/content/languages.ts';
import { type Cli, examples, repeated, type Session } from '../../cli.ts';
import { count, table } from '../../output.ts';
import { find, REF_HELP } from './refs.ts';

interface SettingOptions {
  fallback?: string[];
  replacement?: string;
  closed?: boolean;
}

export function addLanguageCommands(cli: Cli, content: Command): void {
  const languages = content
    .command('languages')
    .description("manage the site's languages, and their fallback and replacement")
    .addHelpText('after', examples('content languages list', 'content languages add de'));

  languages
    .command('list', { isDefault: true })
    .description('list the languages')
    .addHelpText('after', examples('content languages list'))
    .action(
      cli.action(async ({ call, output }) =>
        output.result((await call('content.siteLanguages', {})).items, (items) =>
          table(items, {
            Code: ({ code }) => code,
            Items: (each) => each.items,
            'As master': ({ masters }) => masters,
          }),
        ),
      ),
    );

  languages
    .command('add')
    .description('add a language')
    .argument('<code>', 'such as de or fr-CA')
    .addHelpText('after', examples('content languages add de'))
    .action(
      cli.action(async ({ call, output, dryRun }, code: string) =>
        output.result(
          await call('content.addLanguage', { code }),
          (added) => `${dryRun ? 'Would add' : 'Added'} ${added.code}.`,
        ),
      ),
    );

  languages
    .command('remove')
    .description('remove a language')
    .argument('<code>', 'the language')
    .option('--with-translations', 'delete what has been translated into it')
    .addHelpText('after', examples('content languages remove de --with-translations --dry-run'))
    .action(
      cli.action(
        async (
          { call, output, dryRun },
          code: string,
          { withTranslations }: { withTranslations?: boolean },
        ) =>
          output.result(
            await call('content.removeLanguage', { code, withTranslations }),
            (removed) =>
              `${dryRun ? 'Would remove' : 'Removed'} ${removed.code} and ${count(removed.deleted, 'translation')}.`,
          ),
      ),
    );

  languages
    .command('settings')
    .description('show the settings that hold for an item')
    .argument('<ref>', REF_HELP)
    .addHelpText('after', examples('content languages settings /en/news/'))
    .action(
      cli.action(async (session, ref: string) =>
        session.output.result(await settingsAt(session, ref), describeSettings),
      ),
    );

  languages
    .command('set')
    .description('set the rules of one language, on an item and below it')
    .argument('<ref>', REF_HELP)
    .argument('<language>', 'its earlier rules are replaced; those of the other languages are kept')
    .option(
      '--fallback <code>',
      'shown where it is missing or not published (repeatable, in order)',
      repeated,
    )
    .addOption(new Option('--replacement <code>', 'always shown in its place').conflicts('fallback'))
    .option('--closed', 'allow no new translations into it')
    .addHelpText('after', examples('content languages set /en/ sv --fallback en'))
    .action(
      cli.action(
        async (
          session,
          ref: string,
          code: string,
          { fallback = [], replacement, closed }: SettingOptions,
        ) => {
          const { id, settings: held } = await settingsAt(session, ref);
          const language = canonicalLanguage(code);
          const codes = new Set([...held.map((each) => each.language), language]);
          const changed = { language, isActive: !closed, fallbacks: fallback, replacement };
          const settings = [...codes].map((each) => (each === language ? changed : settingFor(held, each)));
          session.output.result(
            await session.call('content.setLanguageSettings', { id, settings }),
            describeSettings,
          );
        },
      ),
    );

  languages
    .command('reset')
    .description('make an item inherit its settings again')
    .argument('<ref>', REF_HELP)
    .option('--below', "keep the item's own, and reset everything below it")
    .addHelpText('after', examples('content languages reset /en/ --below'))
    .action(
      cli.action(async (session, ref: string, { below }: { below?: boolean }) => {
        const { id } = await find(session, ref);
        const result = await session.call(
          'content.setLanguageSettings',
          below ? { id, resetBelow: true } : { id, settings: [] },
        );
        session.output.result(result, () =>
          below
            ? `${session.dryRun ? 'Would reset' : 'Reset'} ${count(result.reset, 'item')}.`
            : describeSettings(result),
        );
      }),
    );

  languages
    .command('overrides')
    .description('list the items that have settings of their own')
    .addHelpText('after', examples('content languages overrides'))
    .action(
      cli.action(async ({ call, output }) => {
        const { items } = await call('content.languageOverrides', {});
        output.result(items, () =>
          items.length === 0
            ? 'Nothing has language settings.'
            : table(items, {
                Id: ({ id }) => id,
                Path: ({ path }) => path.join(' > '),
                Rules: ({ settings }) => settings.map(describeSetting).join('; '),
              }),
        );
      }),
    );
}

async function settingsAt(session: Session, ref: string): Promise<LanguageSettings> {
  const { id } = await find(session, ref);
  const [held] = (await session.call('content.languageSettings', { id })).items;
  if (!held) throw new Error('content.languageSettings answers with one item or fails.');
  return held;
}

function describeSettings({ id, name, source, settings }: LanguageSettings): string {
  if (!source) return `No language settings hold for "${name}".`;
  const origin =
    source.id === id ? 'has settings of its own' : `inherits from "${source.name}" (id ${source.id})`;
  return [`"${name}" ${origin}:`, ...settings.map(describeSetting)].join('\n  ');
}

function describeSetting({ language, isActive, fallbacks, replacement }: LanguageSetting): string {
  const fallback = fallbacks.length > 0 ? `falls back to ${fallbacks.join(', ')}` : 'has no fallback';
  return `${language} ${replacement ? `is replaced by ${replacement}` : fallback}${isActive ? '' : ' (closed)'}`;
}

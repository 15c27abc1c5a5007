import { type Command, Option } from 'commander';
import type { ContentData } from '#shared/content/model.ts';
import { SHORTCUT_KINDS, type Shortcut } from '#shared/content/page-settings.ts';
import { CodedError } from '#shared/errors.ts';
import { type Cli, examples, type Session } from '../../cli.ts';
import { find, type LanguageOption, REF_HELP, withRef } from './refs.ts';

interface SettingsOptions extends LanguageOption {
  menu?: 'show' | 'hide';
  shortcut?: (typeof SHORTCUT_KINDS)[number];
  target?: string;
}

export function addEditingCommands(cli: Cli, content: Command): void {
  withRef(content, 'set')
    .description('change values in a draft')
    .argument('<field=value...>', 'a property, or a path into a local block; nothing after = empties it')
    .addHelpText('after', examples('content set /en/news/ Heading="Latest news" Hero.Height=300'))
    .action(
      cli.action(async (session, ref: string, pairs: string[], options: LanguageOption) => {
        const before = await find(session, ref, options);
        const values = Object.fromEntries(pairs.map(splitPair));
        report(
          session,
          before,
          await session.call('content.save', { key: before.key, etag: before.etag, values }),
        );
      }),
    );

  withRef(content, 'settings')
    .description("change a page's place in menus, or where links to it lead, in a draft")
    .addOption(new Option('--menu <choice>', 'whether menus show the page').choices(['show', 'hide']))
    .addOption(new Option('--shortcut <kind>', 'where links to the page lead').choices(SHORTCUT_KINDS))
    .option('--target <ref>', 'an item, or an address for External')
    .addHelpText('after', examples('content settings /en/sale/ --shortcut Shortcut --target /en/shop/'))
    .action(
      cli.action(async (session, ref: string, options: SettingsOptions) => {
        const before = await find(session, ref, options);
        const changes = {
          visibleInMenu: options.menu && options.menu === 'show',
          shortcut: await shortcutOf(session, options),
        };
        report(
          session,
          before,
          await session.call('content.save', { key: before.key, etag: before.etag, ...changes }),
        );
      }),
    );

  content
    .command('replace-file')
    .description('give a media item another file, in a draft')
    .argument('<ref>', REF_HELP)
    .argument('<file>', 'a file of the same format')
    .addHelpText('after', examples('content replace-file /globalassets/logo.png new-logo.png'))
    .action(
      cli.action(async (session, ref: string, path: string) => {
        const before = await find(session, ref);
        report(
          session,
          before,
          await session.call('content.replaceFile', { key: before.key, etag: before.etag, file: { path } }),
        );
      }),
    );
}

function splitPair(pair: string): [string, string] {
  const at = pair.indexOf('=');
  if (at < 1) throw new CodedError('invalid-input', `"${pair}" is not FIELD=VALUE.`);
  return [pair.slice(0, at), pair.slice(at + 1)];
}

async function shortcutOf(
  session: Session,
  { shortcut: kind, target }: SettingsOptions,
): Promise<Shortcut | null | undefined> {
  const takesTarget = kind !== undefined && kind !== 'Normal' && kind !== 'Inactive';
  if (takesTarget !== (target !== undefined)) {
    throw new CodedError(
      'invalid-input',
      '--target goes with --shortcut Shortcut, External or FetchData, and they need it.',
    );
  }
  if (!kind) return undefined;
  if (kind === 'Normal') return null;
  return {
    kind,
    target: target && kind !== 'External' ? (await find(session, target)).guid : (target ?? null),
  };
}

function report({ output, dryRun }: Session, before: ContentData, after: ContentData): void {
  output.result(after, () =>
    after.etag === before.etag
      ? `"${after.name}" is already so.`
      : `${dryRun ? 'Would save' : 'Saved'} "${after.name}" as version ${after.id}_${after.versionId}.`,
  );
}

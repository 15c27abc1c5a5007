import { type Command, Option } from 'commander';
import {
  type LostAddresses,
  REDIRECT_FORMATS,
  type Redirect,
  type RedirectFormat,
} from '#shared/content/redirects.ts';
import { type Cli, examples, integerBetween, type Session } from '../../cli.ts';
import { count, table } from '../../output.ts';
import { find, type LanguageOption, REF_HELP } from './refs.ts';
import { findSiteId, SITE_HELP } from './sites.ts';

const STATES = {
  active: 'active',
  hidden: 'address in use',
  trashed: 'target in trash',
  notLive: 'target not live',
};

interface SiteOption {
  site?: string;
}

interface AddOptions extends SiteOption, LanguageOption {
  to: string;
  allLanguages?: boolean;
  replace?: number;
}

const redirectId = integerBetween(1, Number.MAX_SAFE_INTEGER);
const siteIn = async (session: Session, { site }: SiteOption) =>
  site === undefined ? undefined : findSiteId(session, site);

export function addRedirectCommands(cli: Cli, content: Command): void {
  const redirects = content
    .command('redirects')
    .description('list, edit and export permanent redirects')
    .addHelpText('after', examples('content redirects list', 'content redirects export rewrite.config'));

  redirects
    .command('list', { isDefault: true })
    .description('list the redirects, newest first')
    .option('--search <text>', "a part of the old address or of the target's name")
    .option('--site <site>', SITE_HELP)
    .addHelpText('after', examples('content redirects list --search news'))
    .action(
      cli.action(async (session, options: SiteOption & { search?: string }) => {
        const filter = { search: options.search, siteId: await siteIn(session, options) };
        session.output.result((await session.call('content.redirects', filter)).items, describeRedirects);
      }),
    );

  redirects
    .command('add')
    .description('redirect an address to an item, wherever that moves later')
    .argument('<from>', 'a path, or a whole address')
    .requiredOption('--to <ref>', REF_HELP)
    .option('-l, --language <code>', "the target's; default: the one that the visitor asks in")
    .option('--all-languages', 'follow the path after any language prefix')
    .option('--site <site>', `${SITE_HELP}; default: every site`)
    .option('--replace <id>', 'change this redirect instead of adding one', redirectId)
    .addHelpText('after', examples('content redirects add /press --to /en/news/ --all-languages'))
    .action(
      cli.action(async (session, from: string, options: AddOptions) => {
        const { to, language, allLanguages, replace: id } = options;
        const [{ id: targetId }, siteId] = [await find(session, to), await siteIn(session, options)];
        const saved = await session.call('content.saveRedirect', {
          id,
          from,
          targetId,
          siteId,
          language,
          allLanguages,
        });
        session.output.result(saved, () => describeRedirects([saved]));
      }),
    );

  redirects
    .command('remove')
    .description('remove a redirect')
    .argument('<id>', 'as the list gives it', redirectId)
    .addHelpText('after', examples('content redirects remove 12'))
    .action(
      cli.action(async ({ call, output }, id: number) =>
        output.result(
          await call('content.removeRedirect', { id }),
          ({ from }) => `Removed the redirect from ${from}.`,
        ),
      ),
    );

  redirects
    .command('lost')
    .description('list trashed items whose addresses lead nowhere')
    .addHelpText('after', examples('content redirects lost'))
    .action(
      cli.action(async ({ call, output }) =>
        output.result((await call('content.lostAddresses', {})).items, describeLost),
      ),
    );

  redirects
    .command('replace')
    .description("send a trashed item's visitors to another item")
    .argument('<ref>', 'the id or GUID of the trashed item')
    .requiredOption('--to <ref>', REF_HELP)
    .addHelpText('after', examples('content redirects replace 42 --to /en/news/'))
    .action(
      cli.action(async (session, ref: string, { to }: { to: string }) => {
        const [trashed, target] = [await find(session, ref), await find(session, to)];
        const result = await session.call('content.replaceTrashed', { id: trashed.id, targetId: target.id });
        session.output.result(result, () => `${count(result.count, 'redirect')} to "${target.name}".`);
      }),
    );

  redirects
    .command('export')
    .description('write the active redirects as CSV or as IIS rewrite rules')
    .argument('<file>', 'the file to write')
    .addOption(
      new Option('--format <format>', 'default: iis for .config and .xml, else csv').choices(
        REDIRECT_FORMATS,
      ),
    )
    .option('--site <site>', SITE_HELP)
    .addHelpText(
      'after',
      examples('content redirects export redirects.csv', 'content redirects export rewrite.config'),
    )
    .action(
      cli.action(async (session, path: string, options: SiteOption & { format?: RedirectFormat }) => {
        const { call, output, dryRun } = session;
        const format = options.format ?? (/\.(config|xml)$/i.test(path) ? 'iis' : 'csv');
        const result = await call('content.exportRedirects', {
          format,
          siteId: await siteIn(session, options),
          target: { path },
        });
        for (const warning of result.warnings) output.warn(warning);
        output.result(
          result,
          () => `${dryRun ? 'Would write' : 'Wrote'} ${count(result.count, 'rule')} to ${path}.`,
        );
      }),
    );
}

function describeRedirects(redirects: Redirect[]): string {
  if (redirects.length === 0) return 'There are no redirects.';
  return table(redirects, {
    Id: ({ id }) => id,
    From: ({ from, allLanguages }) => (allLanguages ? `/*${from}` : from),
    To: ({ to }) => to,
    Target: ({ target }) => target.name,
    State: ({ state }) => STATES[state],
    Made: ({ isAutomatic }) => (isAutomatic ? 'automatically' : 'by hand'),
  });
}

function describeLost(lost: LostAddresses[]): string {
  if (lost.length === 0) return 'No address has been lost to the trash.';
  return table(lost, {
    Id: ({ id }) => id,
    Name: ({ name }) => name,
    Addresses: (each) => each.count,
    'Such as': ({ examples: [path] }) => path,
  });
}

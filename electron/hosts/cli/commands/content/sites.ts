import { Argument, type Command } from 'commander';
import { ROUTE_KINDS, type Route, type RouteKind } from '#shared/content/routing.ts';
import type { Host, Site } from '#shared/content/sites.ts';
import { CodedError } from '#shared/errors.ts';
import { type Cli, examples, integerBetween, repeated, type Session } from '../../cli.ts';
import { table } from '../../output.ts';
import { find } from './refs.ts';

export const SITE_HELP = "a site's name or host, or a REF of one of its pages";

interface SiteOptions {
  name?: string;
  host?: string[] | false;
  strict?: boolean;
}

export function addSiteCommands(cli: Cli, content: Command): void {
  const sites = content
    .command('sites')
    .description('list the sites, and set their host names')
    .addHelpText('after', examples('content sites', 'content sites set /en/ --host www.example.com'));
  sites
    .command('list', { isDefault: true })
    .description('list the sites with their hosts')
    .addHelpText('after', examples('content sites list --json'))
    .action(
      cli.action(async ({ call, output }) =>
        output.result((await call('content.sites', {})).items, describeSites),
      ),
    );
  sites
    .command('set')
    .description('change a site; what is left out stays as it is')
    .argument('<site>', SITE_HELP)
    .option('--name <text>', "default: the start page's")
    .option(
      '--host <name[=language]>',
      'repeat for each; together they replace the list',
      (value, earlier: string[] | false | undefined) => repeated(value, earlier || []),
    )
    .option('--no-host', 'remove every host')
    .option('--strict', 'an address keeps to one language')
    .option('--no-strict', "take any language's segments, with or without a prefix")
    .addHelpText(
      'after',
      examples('content sites set /en/ --host www.example.com=en --host www.example.se=sv'),
    )
    .action(
      cli.action(async (session, ref: string, { name, host, strict }: SiteOptions) => {
        const hosts = host === false ? [] : host?.map(hostIn);
        const id = await findSiteId(session, ref);
        const site = await session.call('content.saveSite', { id, name, hosts, isStrict: strict });
        session.output.result(site, () => describeSites([site]));
      }),
    );
}

export function addRouteCommands(cli: Cli, content: Command): void {
  const routes = content
    .command('routes')
    .description('register partial routers, actions and containers')
    .addHelpText('after', examples('content routes', 'content routes add ArticlePage action print'));
  routes
    .command('list', { isDefault: true })
    .description('list the routes of every page type')
    .addHelpText('after', examples('content routes list --json'))
    .action(
      cli.action(async ({ call, output }) =>
        output.result((await call('content.routes', {})).items, describeRoutes),
      ),
    );
  routes
    .command('add')
    .description('give a page type a route')
    .argument('<type>', "the type's name or id")
    .addArgument(new Argument('<kind>', 'what the route is').choices(ROUTE_KINDS))
    .argument('[template]', 'segments and parameters; a container has none')
    .addHelpText(
      'after',
      examples(
        'content routes add NewsList partial "{year:int}/{month:int?}"',
        'content routes add ArticlePage action print',
      ),
    )
    .action(
      cli.action(async ({ call, output }, type: string, kind: RouteKind, template?: string) => {
        const { items } = await call('content.types', {});
        const [found, other] = items.filter(
          ({ id, name }) => String(id) === type || name.toLowerCase() === type.toLowerCase(),
        );
        if (!found) throw new CodedError('not-found', `There is no content type "${type}".`);
        if (other)
          throw new CodedError(
            'ambiguous',
            `Types ${found.id} and ${other.id} are both named "${type}". Give the id.`,
          );
        output.result(await call('content.addRoute', { typeId: found.id, kind, template }), (route) =>
          describeRoutes([route]),
        );
      }),
    );
  routes
    .command('remove')
    .description('remove a route')
    .argument('<id>', 'as the list gives it', integerBetween(1, Number.MAX_SAFE_INTEGER))
    .addHelpText('after', examples('content routes remove 2'))
    .action(
      cli.action(async ({ call, output }, id: number) =>
        output.result(
          await call('content.removeRoute', { id }),
          ({ type }) => `Removed route ${id} of ${type}.`,
        ),
      ),
    );
}

export async function findSiteId(session: Session, ref: string): Promise<number> {
  const { items } = await session.call('content.sites', {});
  const [named, other] = items.filter(({ name, hosts }) =>
    [name, ...hosts.map((host) => host.name)].some((each) => each.toLowerCase() === ref.toLowerCase()),
  );
  if (named && other)
    throw new CodedError(
      'ambiguous',
      `Sites ${named.id} and ${other.id} are both named "${ref}". Give the id.`,
    );
  if (named) return named.id;
  const { id, trail } = await find(session, ref);
  return trail[0]?.id ?? id;
}

function hostIn(text: string): Host {
  const [name = '', ...language] = text.split('=');
  return { name, language: language.join('=') || null };
}

function describeSites(sites: Site[]): string {
  if (sites.length === 0) return 'There is no site yet. Add one with: sitedeck content import FILE';
  return table(sites, {
    Id: ({ id }) => id,
    Name: ({ name }) => name,
    Routing: ({ isStrict }) => (isStrict ? 'strict' : 'relaxed'),
    Hosts: ({ hosts }) =>
      hosts.map(({ name, language }) => (language ? `${name}=${language}` : name)).join(' '),
  });
}

function describeRoutes(routes: Route[]): string {
  if (routes.length === 0) return 'No page type has a route.';
  return table(routes, {
    Id: ({ id }) => id,
    Type: ({ type }) => type,
    Kind: ({ kind }) => kind,
    Template: ({ template }) => template,
  });
}

import { type Command, Option } from 'commander';
import type { Preview, PreviewNode } from '#shared/content/preview.ts';
import { GROUP_MATCHES, type GroupMatch, type VisitorGroup } from '#shared/content/visitor-groups.ts';
import { type Cli, examples } from '../../cli.ts';
import { table } from '../../output.ts';
import { find, type LanguageOption, withRef } from './refs.ts';

interface GroupOptions {
  name?: string;
  segment?: string[];
  match?: GroupMatch;
  notes?: string;
}

type PreviewOptions = LanguageOption & { segment?: string; profile?: string; group?: string[] };

const INLINE = /^(strong|b|em|i|u|s|del|ins|mark|small|sub|sup|code)$/;

const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, text];

export function addVisitorCommands(cli: Cli, content: Command): void {
  withRef(content, 'preview')
    .description('print a version as a visitor would get it')
    .option('--segment <name>', 'view as someone in this segment')
    .option('--profile <key>', 'view as the profile with this id, email or device id')
    .option('--group <name>', 'view as someone in this visitor group (repeatable)', repeated)
    .addHelpText('after', examples('content preview /en/ --segment "Best customers"'))
    .action(
      cli.action(
        async (session, ref: string, { language, segment, profile, group: groups }: PreviewOptions) => {
          const { key } = await find(session, ref, { language });
          const { items } = await session.call('content.preview', { key, segment, profile, groups });
          for (const preview of items) session.output.result(preview, describePreview);
        },
      ),
    );

  const groups = content
    .command('groups')
    .description('list, add, change and remove visitor groups')
    .addHelpText('after', examples('content groups'));
  const withDetails = (name: string): Command =>
    groups
      .command(name)
      .argument('<group>', 'its name')
      .option('--segment <name>', 'a segment that is available for personalisation (repeatable)', repeated)
      .addOption(new Option('--match <how>', 'how many criteria a visitor must meet').choices(GROUP_MATCHES))
      .option('--notes <text>', 'what it is for');

  groups
    .command('list', { isDefault: true })
    .description('list the visitor groups')
    .addHelpText('after', examples('content groups list --json'))
    .action(
      cli.action(async ({ call, output }) =>
        output.result((await call('content.visitorGroups', {})).items, describeGroups),
      ),
    );

  withDetails('add')
    .description('add a visitor group')
    .addHelpText('after', examples('content groups add Regulars --segment "Best customers"'))
    .action(
      cli.action(
        async ({ call, output }, name: string, { segment: segments, match, notes }: GroupOptions) => {
          const group = await call('content.addVisitorGroup', { name, segments, match, notes });
          output.result(group, () => describeGroups([group]));
        },
      ),
    );

  withDetails('set')
    .description('change a visitor group; the segments that are given replace its own')
    .option('--name <name>', 'a new name')
    .addHelpText('after', examples('content groups set Regulars --match any'))
    .action(
      cli.action(
        async ({ call, output }, id: string, { segment: segments, name, match, notes }: GroupOptions) => {
          const group = await call('content.saveVisitorGroup', { id, name, segments, match, notes });
          output.result(group, () => describeGroups([group]));
        },
      ),
    );

  groups
    .command('remove')
    .description('remove a visitor group; what was for it alone is then shown to nobody')
    .argument('<group>', 'its name')
    .addHelpText('after', examples('content groups remove Regulars'))
    .action(
      cli.action(async ({ call, output, dryRun }, id: string) =>
        output.result(
          await call('content.removeVisitorGroup', { id }),
          ({ name }) => `${dryRun ? 'Would remove' : 'Removed'} "${name}".`,
        ),
      ),
    );
}

function describeGroups(groups: VisitorGroup[]): string {
  if (groups.length === 0) return 'There are no visitor groups yet.';
  return table(groups, {
    Name: ({ name }) => name,
    Match: ({ match }) => match,
    Segments: ({ segments }) => segments.map(({ name }) => name).join(', '),
    'On the site': ({ siteCriteria }) => siteCriteria.map(({ type }) => type).join(', '),
    Id: ({ id }) => id,
  });
}

function describePreview({ title, url, language, status, groups, isReadable, body }: Preview): string {
  const lines = textOf(body)
    .split('\n')
    .map((line) => line.trim());
  return [
    `${title} (${[url, language, status].filter(Boolean).join(', ')})`,
    ...(groups.length > 0 ? [`Visitor groups: ${groups.join(', ')}`] : []),
    ...(isReadable ? [] : ['Its access list keeps this visitor out.']),
    '',
    ...lines.filter(Boolean),
  ].join('\n');
}

function textOf(nodes: PreviewNode[]): string {
  const parts = nodes.map((node) => {
    if (typeof node === 'string') return node;
    if ('text' in node) return `[${node.text}]`;
    if (!('children' in node)) return node.kind === 'date' ? node.instant : String(node.isOn);
    if (node.kind === 'link' || (node.kind === 'element' && INLINE.test(node.tag)))
      return textOf(node.children);
    return `\n${node.kind === 'card' && node.title ? textOf([node.title]) : ''}\n${textOf(node.children)}\n`;
  });
  return parts.join('');
}

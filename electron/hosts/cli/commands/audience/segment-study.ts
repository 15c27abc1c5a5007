import type { Command } from 'commander';
import type { Condition } from '#shared/audience/condition.ts';
import type { SegmentChange } from '#shared/audience/segment.ts';
import { TRAIT_LIMITS, type Traits, type Trend } from '#shared/audience/segment-study.ts';
import { envelope } from '#shared/channels/channel.ts';
import { type Cli, examples } from '../../cli.ts';
import { table } from '../../output.ts';

const OBSTACLES: Record<NonNullable<Trend['obstacle']>, string> = {
  noEventRule: 'The rule is only about profile fields, and their earlier values are not kept.',
  latestOnly:
    'The rule uses last seen, visits or the time of update, of which only the latest value is kept.',
  noEvents: 'It takes events from at least two days.',
};

export function addSegmentStudies(cli: Cli, segments: Command): void {
  segments
    .command('history <name>')
    .description('list who changed a segment, when and how')
    .addHelpText('after', examples('segments history Swedes'))
    .action(
      cli.action(async ({ call, output }, name: string) => {
        const { SegmentId } = await call('segments.find', { name });
        output.result(envelope(await call('segments.history', { SegmentId })), ({ items }) =>
          table(items, {
            Version: ({ Version }) => Version,
            'When (UTC)': ({ Time }) => Time.slice(0, 16).replace('T', ' '),
            Who: ({ User }) => User,
            What: describeChange,
          }),
        );
      }),
    );

  segments
    .command('compare <first> <second> [third]')
    .description('count how two or three segments overlap')
    .addHelpText('after', examples('segments compare Swedes "Win back"'))
    .action(
      cli.action(async ({ call, output }, first: string, second: string, third?: string) => {
        const names = third === undefined ? [first, second] : [first, second, third];
        const found = await Promise.all(names.map((name) => call('segments.find', { name })));
        const { items: parts } = await call('segments.compare', {
          ids: found.map(({ SegmentId }) => SegmentId),
        });
        const compared = found.map(({ SegmentId, Name }) => ({ SegmentId, Name }));
        const namesOf = (ids: string[]): string[] =>
          found.filter(({ SegmentId }) => ids.includes(SegmentId)).map(({ Name }) => `"${Name}"`);
        output.result({ segments: compared, parts }, () =>
          table(parts, {
            Profiles: ({ count }) => count,
            'In exactly these': (part) => namesOf(part.in).join(', ') || 'none',
          }),
        );
      }),
    );

  segments
    .command('traits <name>')
    .description('tell what sets the members apart from everyone else')
    .addHelpText('after', examples('segments traits "Win back"'))
    .action(
      cli.action(async ({ call, output }, name: string) => {
        const { SegmentId } = await call('segments.find', { name });
        for (const traits of (await call('segments.traits', { SegmentId })).items)
          output.result(traits, describeTraits);
      }),
    );

  segments
    .command('trend <name>')
    .description("work out a segment's size over time from the events")
    .addHelpText('after', examples('segments trend "Repeat buyers"'))
    .action(
      cli.action(async ({ call, output }, name: string) => {
        const { SegmentId } = await call('segments.find', { name });
        for (const trend of (await call('segments.trend', { SegmentId })).items)
          output.result(trend, ({ obstacle, points }) =>
            obstacle
              ? `Its past size cannot be worked out. ${OBSTACLES[obstacle]}`
              : table(points, { Day: ({ day }) => day, Profiles: ({ count }) => count }),
          );
      }),
    );
}

function describeChange({ Version, After }: SegmentChange): string {
  if (Version === 1) return `created as "${After.Name}"`;
  const { Name, Description, Condition, Archived, AvailableForPersonalization: isAvailable } = After;
  return [
    Name && `renamed to "${Name}"`,
    Description !== undefined && 'changed the description',
    Condition && 'changed the rule',
    Archived !== undefined && (Archived ? 'archived' : 'restored'),
    isAvailable !== undefined && `made ${isAvailable ? 'available' : 'unavailable'} in visitor groups`,
  ]
    .filter(Boolean)
    .join(', ');
}

function describeTraits({ traits, isSampled }: Traits): string {
  if (!traits) return `It takes ${TRAIT_LIMITS.smallestGroup} members and as many others to tell.`;
  if (traits.length === 0)
    return 'Beyond its rule, nothing sets the members apart by more than chance could.';
  const percent = (share: number): string => `${(100 * share).toFixed(1).padStart(5)}%`;
  const rows = table(traits, {
    Trait: ({ condition }) => describeTrait(condition),
    Members: ({ memberShare }) => percent(memberShare),
    Others: ({ otherShare }) => percent(otherShare),
  });
  return isSampled
    ? `${rows}\n\nEstimated from up to ${TRAIT_LIMITS.sample.toLocaleString('en')} of each.`
    : rows;
}

function describeTrait(trait: Condition): string {
  if (trait.kind === 'country' || trait.kind === 'contact') return `${trait.kind} is ${trait.is}`;
  if (trait.kind === 'did') return `did ${trait.event.type}`;
  if (trait.kind === 'field' && trait.test.op === 'is')
    return `${trait.field} is ${trait.test.values.join()}`;
  if (trait.kind === 'field' && 'value' in trait.test)
    return `${trait.field} ${trait.test.op === 'gt' ? '>' : '>='} ${trait.test.value}`;
  return JSON.stringify(trait);
}

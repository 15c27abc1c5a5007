import { type Command, Option } from 'commander';
import { toApiSegment } from '#shared/audience/api/segment.ts';
import { SEGMENT_LISTS, type Segment, type SegmentList } from '#shared/audience/segment.ts';
import { envelope, pageOf } from '#shared/channels/channel.ts';
import { type Cli, examples, type Session } from '../../cli.ts';
import { count, labelled, table } from '../../output.ts';
import { addSegmentExport } from './export.ts';
import { conditionFrom, type FilterFlags, withFilterFlags } from './listing.ts';
import { addSegmentChanges } from './segment-changes.ts';
import { addSegmentStudies } from './segment-study.ts';

export function addSegmentCommands(cli: Cli, segments: Command): void {
  segments
    .command('list')
    .description('list the segments, archived ones too, each with its number of profiles now')
    .addOption(new Option('--only <list>', "one of the console's lists").choices(SEGMENT_LISTS))
    .option('--search <text>', 'words to find in the name or the description')
    .addHelpText('after', examples('segments list --json', 'segments list --only archived'))
    .action(
      cli.action(async (session, { only, search }: { only?: SegmentList; search?: string }) => {
        const { items } = await session.call('segments.list', { list: only, search });
        const counted = await Promise.all(items.map((segment) => countedNow(session, segment)));
        const nothing =
          only || search
            ? 'No segment matches.'
            : 'There are no segments yet. Save one with "sitedeck segments create".';
        session.output.result(envelope(pageOf(counted.map(toApiSegment))), () =>
          counted.length === 0
            ? nothing
            : table(counted, {
                Name: (segment) => segment.Name,
                Profiles: (segment) => segment.MatchingProfiles,
                Status: (segment) => (segment.Archived ? 'archived' : 'active'),
                Changed: (segment) => segment.ModifiedDate.slice(0, 10),
              }),
        );
      }),
    );

  segments
    .command('show <name>')
    .description('show one segment, with its number of profiles now and the segments that use it')
    .addHelpText('after', examples('segments show Swedes'))
    .action(
      cli.action(async (session, name: string) => {
        const segment = await countedNow(session, await session.call('segments.find', { name }));
        const { items } = await session.call('segments.list', { uses: segment.SegmentId });
        const UsedBy = items.map(({ SegmentId, Name }) => ({ SegmentId, Name }));
        session.output.result({ ...segment, UsedBy }, () => describeSegment(segment, items));
      }),
    );

  withFilterFlags(segments.command('create'))
    .description('save a filter as a segment, whose members follow the data')
    .argument('<name>')
    .option('--description <text>', 'what the segment is for')
    .addHelpText('after', examples('segments create "Recent Germans" --country DE --last-seen week'))
    .action(
      cli.action(async (session, Name: string, flags: FilterFlags & { description?: string }) => {
        const Condition = await conditionFrom(session, flags);
        const segment = await session.call('segments.create', {
          Name,
          Description: flags.description,
          Condition,
        });
        session.output.result(segment, describeSaved);
      }),
    );

  segments
    .command('duplicate <name> [new-name]')
    .description('save a copy of a segment')
    .addHelpText('after', examples('segments duplicate Swedes "Swedes, spring"'))
    .action(
      cli.action(async ({ call, output }, name: string, Name?: string) => {
        const { SegmentId } = await call('segments.find', { name });
        output.result(await call('segments.duplicate', { SegmentId, Name }), describeSaved);
      }),
    );

  addSegmentChanges(cli, segments);
  addSegmentExport(cli, segments);
  addSegmentStudies(cli, segments);
}

async function countedNow({ call }: Session, segment: Segment): Promise<Segment> {
  const [counted] = (await call('segments.count', { SegmentId: segment.SegmentId })).items;
  return counted ? { ...segment, MatchingProfiles: counted.count } : segment;
}

function describeSaved({ Name, MatchingProfiles }: Segment): string {
  return `Saved "${Name}", with ${count(MatchingProfiles, 'profile')} now.`;
}

function describeSegment(segment: Segment, users: Segment[]): string {
  const facts = {
    Name: segment.Name + (segment.Archived ? ' (archived)' : ''),
    Description: segment.Description,
    Profiles: segment.MatchingProfiles.toLocaleString('en'),
    Rule: JSON.stringify(segment.Condition),
    Manager: segment.SegmentManager,
    'Visitor groups': segment.AvailableForPersonalization ? 'available' : 'not available',
    'Used by': users.map(({ Name }) => `"${Name}"`).join(', '),
    Changed: segment.ModifiedDate.slice(0, 10),
    Id: segment.SegmentId,
  };
  return labelled(facts);
}

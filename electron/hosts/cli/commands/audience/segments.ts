import type { Command } from 'commander';
import { type Cli, examples, type Session } from '../../cli.ts';
import { count, table } from '../../output.ts';
import { conditionFrom, envelope, type FilterFlags, withFilterFlags } from './listing.ts';

export function addSegmentList(cli: Cli, segments: Command): void {
  segments
    .command('list')
    .description('list the segments, archived ones too, each with its number of profiles now')
    .addHelpText('after', examples('segments list --json'))
    .action(
      cli.action(async ({ call, output }) => {
        const page = await call('segments.list', {});
        for (const segment of page.items) {
          const { items } = await call('segments.count', { SegmentId: segment.SegmentId });
          segment.MatchingProfiles = items[0]?.count ?? segment.MatchingProfiles;
        }
        output.result(envelope(page), ({ items }) =>
          items.length === 0
            ? 'There are no segments yet. Save one with "sitedeck segments create".'
            : table(items, {
                Name: (segment) => segment.Name,
                Profiles: (segment) => segment.MatchingProfiles,
                Status: (segment) => (segment.Archived ? 'archived' : 'active'),
                Changed: (segment) => segment.ModifiedDate.slice(0, 10),
              }),
        );
      }),
    );
}

export function addSegmentCreate(cli: Cli, segments: Command): void {
  withFilterFlags(segments.command('create'))
    .description('save a filter as a segment, whose members follow the data')
    .argument('<name>')
    .option('--description <text>', 'what the segment is for')
    .addHelpText('after', examples('segments create "Recent Germans" --country DE --last-seen week'))
    .action(
      cli.action(async (session, Name: string, flags: FilterFlags & { description?: string }) => {
        const condition = await conditionFrom(session, flags);
        const { total } = await session.call('profiles.query', { condition, top: 0 });
        const segment = await session.call('segments.create', {
          Name,
          Description: flags.description,
          Condition: condition,
        });
        session.output.result(
          { ...segment, MatchingProfiles: total },
          () => `Saved "${segment.Name}", with ${count(total, 'profile')} now.`,
        );
      }),
    );
}

export function addSegmentChanges(cli: Cli, segments: Command): void {
  async function save(
    { call, output }: Session,
    name: string,
    changes: { Name: string } | { Archived: boolean },
    verb: string,
  ): Promise<void> {
    const { SegmentId } = await call('segments.find', { name });
    output.result(await call('segments.save', { SegmentId, ...changes }), ({ Name }) => `${verb} "${Name}".`);
  }

  segments
    .command('rename <name> <new-name>')
    .description('give a segment another name')
    .addHelpText('after', examples('segments rename Swedes "Swedish visitors"'))
    .action(cli.action((session, name: string, Name: string) => save(session, name, { Name }, 'Renamed to')));
  segments
    .command('archive <name>')
    .description('put a segment away; what refers to it goes on working')
    .addHelpText('after', examples('segments archive Swedes'))
    .action(cli.action((session, name: string) => save(session, name, { Archived: true }, 'Archived')));
  segments
    .command('restore <name>')
    .description('bring an archived segment back')
    .addHelpText('after', examples('segments restore Swedes'))
    .action(cli.action((session, name: string) => save(session, name, { Archived: false }, 'Restored')));
}

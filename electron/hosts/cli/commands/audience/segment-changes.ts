import { type Command, Option } from 'commander';
import type { SegmentEdit } from '#shared/audience/segment.ts';
import { CodedError } from '#shared/errors.ts';
import { type Cli, examples, integerBetween, type Session } from '../../cli.ts';

interface EditFlags {
  description?: string;
  visitorGroups?: 'on' | 'off';
  ruleFrom?: number;
}

export function addSegmentChanges(cli: Cli, segments: Command): void {
  segments
    .command('rename <name> <new-name>')
    .description('give a segment another name')
    .addHelpText('after', examples('segments rename Swedes "Swedish visitors"'))
    .action(cli.action((session, name: string, Name: string) => save(session, name, { Name }, 'Renamed to')));
  segments
    .command('edit <name>')
    .description(
      'change the description or the availability in visitor groups, or bring back an earlier rule',
    )
    .option('--description <text>', 'what the segment is for')
    .addOption(
      new Option('--visitor-groups <state>', 'whether visitor groups can use it').choices(['on', 'off']),
    )
    .option(
      '--rule-from <version>',
      'a version in "segments history"',
      integerBetween(1, Number.MAX_SAFE_INTEGER),
    )
    .addHelpText(
      'after',
      examples('segments edit Swedes --visitor-groups on', 'segments edit Swedes --rule-from 1'),
    )
    .action(
      cli.action(async (session, name: string, { description, visitorGroups, ruleFrom }: EditFlags) => {
        if ((description ?? visitorGroups ?? ruleFrom) === undefined)
          throw new CodedError(
            'invalid-input',
            'Say what to change: --description, --visitor-groups or --rule-from.',
          );
        const edit = {
          Description: description,
          AvailableForPersonalization: visitorGroups && visitorGroups === 'on',
          Condition: ruleFrom === undefined ? undefined : await ruleAt(session, name, ruleFrom),
        };
        await save(session, name, edit, 'Saved');
      }),
    );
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

async function save({ call, output }: Session, name: string, edit: SegmentEdit, verb: string): Promise<void> {
  const { SegmentId } = await call('segments.find', { name });
  output.result(await call('segments.save', { SegmentId, ...edit }), ({ Name }) => `${verb} "${Name}".`);
}

async function ruleAt({ call }: Session, name: string, version: number): Promise<SegmentEdit['Condition']> {
  const { SegmentId, Name, Version } = await call('segments.find', { name });
  if (version > Version)
    throw new CodedError('not-found', `"${Name}" has no version ${version}. Its latest is ${Version}.`);
  const { items } = await call('segments.history', { SegmentId });
  return items.find((change) => change.Version <= version && change.After.Condition)?.After.Condition;
}

import { type Command, Option } from 'commander';
import type { ContentData } from '#shared/content/model.ts';
import type { FieldComparison } from '#shared/content/versions.ts';
import { type Cli, examples, instant, type Session } from '../../cli.ts';
import { table } from '../../output.ts';
import { describeState, find, type LanguageOption, withRef } from './refs.ts';

const PLAIN_STEPS = [
  ['ready', 'content.markReady', 'mark a draft as ready to publish', '/en/news/'],
  ['withdraw', 'content.withdraw', 'make a ready or scheduled version a draft again', '/en/news/'],
  ['draft', 'content.draftFrom', 'copy a version, such as an earlier one, into a new draft', '5_135'],
  ['common-draft', 'content.makeCommonDraft', 'choose the draft that opens for editing', '5_135'],
  ['revert', 'content.revert', 'discard the draft, and go back to the published version', '/en/news/'],
  ['delete-version', 'content.deleteVersion', 'delete a version that is not the published one', '5_135'],
] as const;

const MARKS = { kept: ['', ''], removed: ['[-', '-]'], added: ['{+', '+}'] };

export function addVersionCommands(cli: Cli, content: Command): void {
  for (const [name, channel, description, example] of PLAIN_STEPS) {
    withRef(content, name)
      .description(description)
      .addHelpText('after', examples(`content ${name} ${example}`))
      .action(
        cli.action((session, ref: string, options: LanguageOption) =>
          takeStep(session, ref, options, (target) => session.call(channel, target)),
        ),
      );
  }

  withRef(content, 'reject')
    .description('turn down a version that is ready to publish')
    .option('--reason <text>', 'shown to whoever opens it next')
    .addHelpText('after', examples('content reject /en/news/ --reason "The price is wrong"'))
    .action(
      cli.action((session, ref: string, options: LanguageOption & { reason?: string }) =>
        takeStep(session, ref, options, (target) =>
          session.call('content.reject', { ...target, reason: options.reason }),
        ),
      ),
    );

  withRef(content, 'schedule')
    .description('publish a version at a later time')
    .argument('<time>', 'an ISO date or time; UTC unless it has an offset', instant)
    .addHelpText('after', examples('content schedule /en/news/ 2030-01-31T08:00:00+01:00'))
    .action(
      cli.action((session, ref: string, time: Date, options: LanguageOption) =>
        takeStep(session, ref, options, (target) =>
          session.call('content.schedule', { ...target, at: time.toISOString() }),
        ),
      ),
    );

  withRef(content, 'expire')
    .description('end the publishing of one language, now or later')
    .option('--at <time>', 'an ISO date or time; default: now', instant)
    .addOption(new Option('--never', 'take the end away').conflicts('at'))
    .addHelpText(
      'after',
      examples('content expire /en/campaign/', 'content expire /en/campaign/ --at 2030-02-01'),
    )
    .action(
      cli.action((session, ref: string, options: LanguageOption & { at?: Date; never?: boolean }) => {
        const at = options.never ? null : options.at?.toISOString();
        return takeStep(session, ref, options, (target) => session.call('content.expire', { ...target, at }));
      }),
    );

  withRef(content, 'compare')
    .description('show what differs between two versions, word by word')
    .option('--with <ref>', 'the earlier version; default: the published one, else the one before')
    .addHelpText('after', examples('content compare /en/news/', 'content compare 5_140 --with 5_135'))
    .action(
      cli.action(async (session, ref: string, options: LanguageOption & { with?: string }) => {
        const to = (await find(session, ref, options)).key;
        const from = options.with === undefined ? undefined : (await find(session, options.with)).key;
        const { items } = await session.call('content.compare', { from, to });
        session.output.result(
          items.filter(({ isChanged }) => isChanged),
          describeComparison,
        );
      }),
    );

  content
    .command('pending')
    .description('list the versions that are ready, scheduled or rejected')
    .addHelpText('after', examples('content pending --json'))
    .action(
      cli.action(async ({ call, output }) => {
        const { items } = await call('content.pending', {});
        output.result(items, () =>
          items.length === 0
            ? 'Nothing is waiting.'
            : table(items, {
                Version: ({ key }) => key,
                Language: ({ language }) => language,
                Status: ({ status }) => status,
                Name: ({ name }) => name,
                By: ({ savedBy }) => savedBy,
                'Time or reason': ({ status, startPublish, rejection }) =>
                  status === 'DelayedPublish' ? startPublish : rejection,
              }),
        );
      }),
    );
}

async function takeStep(
  session: Session,
  ref: string,
  options: LanguageOption,
  step: (target: { key: string; etag: string }) => Promise<ContentData>,
): Promise<void> {
  const { key, etag } = await find(session, ref, options);
  session.output.result(await step({ key, etag }), describeState);
}

function describeComparison(fields: FieldComparison[]): string {
  const lines = fields.map(
    ({ path, words }) => `${path}: ${words.map(({ text, change }) => MARKS[change].join(text)).join('')}`,
  );
  return lines.join('\n') || 'No differences.';
}

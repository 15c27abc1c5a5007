import type { Command } from 'commander';
import {
  type Erasure,
  type PersonalData,
  type Profile,
  type ProfileEvent,
  profileLabel,
} from '#shared/audience/profile.ts';
import { envelope, type Page } from '#shared/channels/channel.ts';
import { CodedError } from '#shared/errors.ts';
import { type Cli, examples, notBlank } from '../../cli.ts';
import { count, type Output, table } from '../../output.ts';
import { type Paging, shownOf, timeCell, withPaging } from './paging.ts';

interface Flags {
  scope?: string;
}

export function addPersonCommands(cli: Cli, profiles: Command): void {
  const about = (name: string): Command =>
    profiles
      .command(name)
      .argument('<who>', 'a profile id, an email or a device id', notBlank)
      .option('--scope <scope>', 'where to look for them (default: all scopes)');

  withPaging(about('show'))
    .description("show one person's profile, segments and latest events")
    .addHelpText('after', examples('profiles show ana@example.com'))
    .action(
      cli.action(async ({ call, output }, key: string, { scope, ...paging }: Flags & Paging) => {
        const profile = await call('profiles.find', { key, scope });
        const { ProfileId } = profile;
        const Segments: string[] = [];
        for (const { Name, isUnknown } of (await call('segments.ofProfile', { ProfileId })).items) {
          if (isUnknown) output.warn(`The segment "${Name}" is left out: its query did not finish.`);
          else Segments.push(Name);
        }
        const Events = envelope(await call('events.timeline', { ProfileId, ...paging }));
        output.result({ ...profile, Segments, Events }, describePerson);
      }),
    );

  about('export')
    .description('save everything about one person as JSON')
    .addHelpText('after', examples('profiles export ana@example.com ana.json'))
    .argument('<file>', 'the file to write', notBlank)
    .action(
      cli.action(async ({ call, output }, key: string, path: string, { scope }: Flags) => {
        const { ProfileId } = await call('profiles.find', { key, scope });
        const saved = await call('profiles.exportOne', { ProfileId, target: { path } });
        output.result(saved, () => `Saved ${amountOf(saved)} to ${path}.`);
      }),
    );

  about('erase')
    .description('erase everything about one person, in all scopes and for good')
    .option('--blacklist', 'also refuse their email from now on')
    .option('--yes', 'confirm it: this cannot be undone')
    .addHelpText('after', examples('profiles erase ana@example.com --blacklist --yes'))
    .action(
      cli.action(
        async ({ call, output, dryRun }, key: string, flags: Flags & { blacklist?: true; yes?: true }) => {
          const profile = await call('profiles.find', { key, scope: flags.scope });
          if (!(flags.yes || dryRun)) {
            throw new CodedError(
              'invalid-input',
              `Erasing ${profileLabel(profile)} cannot be undone. Add --yes to go ahead, or --dry-run to see how much would go.`,
            );
          }
          const erasure = await call('profiles.erase', {
            ProfileId: profile.ProfileId,
            blacklist: flags.blacklist,
          });
          warnOfRemains(output, erasure);
          output.result(erasure, () => `Erased ${amountOf(erasure)}.`);
        },
      ),
    );
}

export function amountOf({ profiles, events }: PersonalData): string {
  return `${count(profiles, 'profile')} and ${count(events, 'event')}`;
}

export function warnOfRemains(output: Output, erasure: Erasure): void {
  const { profiles, events, stillMentionedBy, isLeftOnDisk } = erasure;
  if (profiles + events > 0)
    output.note(
      "Earlier exports and backups still hold them, also the automatic ones in the workspace's backups folder.",
    );
  if (isLeftOnDisk)
    output.warn(
      'a file could not be written anew, and may still hold their data. sitedeck.log has the cause.',
    );
  for (const name of stillMentionedBy)
    output.warn(
      `the segment "${name}" has the email in its name, description or search text, now or in its history.`,
    );
}

function describePerson(person: Profile & { Segments: string[]; Events: Page<ProfileEvent> }): string {
  const { Events, Info, Payload, ...others } = person;
  const under = (prefix: string, values: object | null): [string, unknown][] =>
    Object.entries(values ?? {}).map(([key, value]) => [prefix + key, value]);
  const fields = [...under('', others), ...under('Info.', Info), ...under('Payload.', Payload)]
    .map(([name, value]) => ({ name, text: textOf(value) }))
    .filter(({ text }) => text !== '');
  const details = table(fields, { Field: ({ name }) => name, Value: ({ text }) => text });
  if (Events.total === 0) return `${details}\n\nNo events.`;
  const events = table(Events.items, {
    'Time (UTC)': ({ EventTime }) => timeCell(EventTime),
    Type: ({ EventType }) => EventType,
    Details: (event) => event.Value ?? event.PageTitle ?? event.PageUri ?? textOf(event.Payload),
  });
  return [details, events, shownOf(Events, 'event')].join('\n\n');
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join(', ');
  return value && typeof value === 'object' ? JSON.stringify(value) : String(value ?? '');
}

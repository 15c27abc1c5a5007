import type { BlacklistEntry } from '#shared/audience/profile.ts';
import { envelope, type Page } from '#shared/channels/channel.ts';
import { CodedError } from '#shared/errors.ts';
import { type Cli, examples } from '../../cli.ts';
import { count, table } from '../../output.ts';
import { type Paging, shownOf, timeCell, withPaging } from './paging.ts';
import { amountOf, warnOfRemains } from './person.ts';

export function addBlacklist(cli: Cli): void {
  const blacklist = cli.program.command('blacklist').description('keep emails out of profiles and events');
  blacklist.addHelpText(
    'after',
    examples('blacklist add bo@example.com', 'blacklist list --search example.com'),
  );

  withPaging(blacklist.command('list'))
    .description('list the blacklisted emails, newest first')
    .addHelpText('after', examples('blacklist list --search example.com'))
    .option('--search <text>', 'part of an email')
    .action(
      cli.action(async ({ call, output }, flags: Paging & { search?: string }) => {
        output.result(envelope(await call('blacklist.list', flags)), describeEntries);
      }),
    );

  blacklist
    .command('add')
    .description('refuse these emails from now on, and erase what is stored about them')
    .addHelpText('after', examples('blacklist add bo@example.com eva@example.com --yes'))
    .argument('<emails...>')
    .option('--scope <scope>', 'only in this scope (default: all scopes)')
    .option('--yes', 'confirm the erasing, if there is anything to erase')
    .action(
      cli.action(
        async (
          { core, call, output, dryRun },
          emails: string[],
          { scope, yes }: { scope?: string; yes?: true },
        ) => {
          if (!(yes || dryRun)) {
            const trial = await core.call('blacklist.add', { emails, scope }, { dryRun: true });
            if (trial.profiles + trial.events > 0)
              throw new CodedError(
                'invalid-input',
                `This would erase ${amountOf(trial)} for good. Add --yes to go ahead.`,
              );
          }
          const added = await call('blacklist.add', { emails, scope });
          warnOfRemains(output, added);
          output.result(
            added,
            () => `Blacklisted ${count(added.entries.length, 'email')}, and erased ${amountOf(added)}.`,
          );
        },
      ),
    );

  blacklist
    .command('remove')
    .description('accept an email again; what was erased stays erased')
    .addHelpText('after', examples('blacklist remove bo@example.com'))
    .argument('<email>')
    .option('--scope <scope>', 'the entry for this scope (default: the entry for all scopes)')
    .action(
      cli.action(async ({ call, output }, Email: string, { scope }: { scope?: string }) => {
        const entry = await call('blacklist.remove', { Email, Scope: scope });
        output.result(entry, () => `Removed ${entry.Email} from the blacklist.`);
      }),
    );
}

function describeEntries(page: Page<BlacklistEntry>): string {
  if (page.total === 0) return 'No blacklisted emails.';
  const rows = table(page.items, {
    Email: ({ Email }) => Email,
    Scope: ({ Scope }) => Scope ?? '(all)',
    'Added (UTC)': ({ AddedAt }) => timeCell(AddedAt),
    By: ({ AddedBy }) => AddedBy,
  });
  return `${rows}\n\n${shownOf(page, 'email')}`;
}

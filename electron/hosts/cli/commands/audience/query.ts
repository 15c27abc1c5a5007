import type { Command } from 'commander';
import { MAX_PAGE_SIZE, type Profile } from '#shared/audience/profile.ts';
import type { Page } from '#shared/channels/channel.ts';
import { type Cli, examples, integerBetween } from '../../cli.ts';
import { count, table } from '../../output.ts';
import { conditionFrom, envelope, type FilterFlags, withFilterFlags } from './listing.ts';

export function addQuery(cli: Cli, profiles: Command): void {
  withFilterFlags(profiles.command('query'))
    .description('list the profiles that match, last seen first')
    .option('--top <n>', 'how many to list', integerBetween(0, MAX_PAGE_SIZE), 100)
    .option('--skip <n>', 'how many to pass over first', integerBetween(0, Number.MAX_SAFE_INTEGER), 0)
    .addHelpText(
      'after',
      examples(
        'profiles query --search lindberg',
        'profiles query --country DE --country Austria --contact Mailable --json',
      ),
    )
    .action(
      cli.action(async (session, { top, skip, ...flags }: FilterFlags & { top: number; skip: number }) => {
        const page = await session.call('profiles.query', {
          condition: await conditionFrom(session, flags),
          top,
          skip,
        });
        session.output.result(envelope(page), describeProfiles);
      }),
    );
}

function describeProfiles({ items, total }: Page<Profile>): string {
  const summary = `${items.length.toLocaleString('en')} of ${count(total, 'profile')}`;
  if (items.length === 0) return total === 0 ? 'No profile matches.' : summary;
  const rows = table(items, {
    Name: ({ Name }) => Name ?? '(anonymous)',
    Email: ({ Info }) => Info.Email,
    Company: ({ Info }) => Info.Company,
    Country: ({ Info }) => Info.Country ?? Info.InferredCountry,
    'Last seen (UTC)': ({ LastSeen }) => LastSeen?.slice(0, 16).replace('T', ' '),
  });
  return `${rows}\n\n${summary}`;
}

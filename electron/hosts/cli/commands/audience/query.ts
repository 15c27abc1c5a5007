import type { Command } from 'commander';
import { DEFAULT_SORT } from '#shared/audience/column.ts';
import { group } from '#shared/audience/condition.ts';
import { MAX_PAGE_SIZE, type Profile } from '#shared/audience/profile.ts';
import { envelope, type Page } from '#shared/channels/channel.ts';
import { readProfileFilter } from '#shared/odata/read.ts';
import { type Cli, examples, integerBetween } from '../../cli.ts';
import { count, table } from '../../output.ts';
import { asOfOption } from './as-of-flag.ts';
import { conditionFrom, type FilterFlags, withFilterFlags } from './listing.ts';

interface QueryFlags extends FilterFlags {
  asOf?: string;
  sort?: string;
  descending?: boolean;
  top: number;
  skip: number;
}

export function addQuery(cli: Cli, profiles: Command): void {
  withFilterFlags(profiles.command('query'))
    .argument('[odata]', "a filter as the API's $filter takes it")
    .description('list the profiles that match, last seen first')
    .addOption(asOfOption())
    .option('--sort <field>', 'order by a field, such as Name, Country or Payload.age')
    .option('--descending', 'with --sort: largest first')
    .option('--top <n>', 'how many to list', integerBetween(0, MAX_PAGE_SIZE), 100)
    .option('--skip <n>', 'how many to pass over first', integerBetween(0, Number.MAX_SAFE_INTEGER), 0)
    .addHelpText(
      'after',
      examples(
        'profiles query "Info.Country eq Sweden and Visits ge 3" --top 10',
        'profiles query --search lindberg',
        'profiles query --country DE --country Austria --contact Mailable --json',
        'profiles query --last-seen month --as-of 2024-06-30 --sort Visits --descending',
      ),
    )
    .action(
      cli.action(async (session, odata: string | undefined, options: QueryFlags) => {
        const { asOf, sort, descending = false, top, skip, ...flags } = options;
        const filter = odata === undefined ? [] : [readProfileFilter(odata)];
        const page = await session.call('profiles.query', {
          condition: group('all', [...filter, await conditionFrom(session, flags)]),
          asOf,
          sort: sort === undefined ? DEFAULT_SORT : { field: sort, descending },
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

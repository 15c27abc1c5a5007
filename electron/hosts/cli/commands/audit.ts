import { extname } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import {
  AUDIT_AREAS,
  AUDIT_FORMATS,
  type AuditEntry,
  type AuditFilter,
  type AuditFormat,
} from '#shared/admin/audit.ts';
import { DAY_MS } from '#shared/audience/time.ts';
import { envelope } from '#shared/channels/channel.ts';
import { INTERFACE_LANGUAGES } from '#shared/profile.ts';
import { type Cli, examples, instant, notBlank } from '../cli.ts';
import { table } from '../output.ts';
import { type Paging, timeCell, withPaging } from './audience/paging.ts';

type Flags = Pick<AuditFilter, 'user' | 'area' | 'from' | 'language'> & { search?: string; to?: string };

export function addAuditCommands(cli: Cli): void {
  const audit = cli.program
    .command('audit')
    .description('see who changed what, and when')
    .addHelpText('after', examples('audit list --area content', 'audit export log.xlsx'));

  withPaging(withFilters(audit.command('list')))
    .description('list the entries of the audit log, newest first')
    .addHelpText(
      'after',
      examples('audit list --search published', 'audit list --user ana --from 2025-03-01'),
    )
    .action(
      cli.action(async ({ call, output }, { top, skip, ...flags }: Flags & Paging) => {
        const page = await call('audit.list', { ...filterOf(flags), top, skip });
        output.result(envelope(page), ({ items, total }) =>
          total === 0
            ? 'No entries.'
            : `${entryTable(items)}\n${items.length.toLocaleString('en')} of ${entries(total)}`,
        );
      }),
    );

  withFilters(audit.command('export'))
    .description('save the entries as a file')
    .argument('<file>', 'ending in .csv, .xlsx or .json', parseFile)
    .addHelpText('after', examples('audit export march.xlsx --from 2025-03-01 --to 2025-03-31'))
    .action(
      cli.action(async ({ call, output }, { path, format }: ReturnType<typeof parseFile>, flags: Flags) => {
        const result = await call('audit.export', { ...filterOf(flags), format, target: { path } });
        for (const warning of result.warnings) output.warn(warning);
        output.result(result, ({ count }) => `Exported ${entries(count)} to ${path}.`);
      }),
    );
}

function withFilters(command: Command): Command {
  return command
    .option('--search <text>', 'only entries with all these words')
    .option('--user <name>', 'only those of a user, or of an API key as key:NAME', notBlank)
    .addOption(new Option('--area <area>', 'only those of one area').choices(AUDIT_AREAS))
    .option('--from <iso>', 'from this day or instant (UTC)', (text) => instant(text).toISOString())
    .option('--to <iso>', 'up to and including this day or instant (UTC)', justAfter)
    .addOption(
      new Option('--language <code>', 'of the sentences').choices(INTERFACE_LANGUAGES).default('en'),
    );
}

function filterOf({ search, to, ...rest }: Flags): AuditFilter {
  return { ...rest, text: search, until: to };
}

function justAfter(text: string): string {
  return new Date(instant(text).getTime() + (text.includes('T') ? 1 : DAY_MS)).toISOString();
}

function parseFile(path: string): { path: string; format: AuditFormat } {
  const format = AUDIT_FORMATS.find((each) => `.${each}` === extname(path).toLowerCase());
  if (!format) throw new InvalidArgumentError('End its name in .csv, .xlsx or .json.');
  return { path, format };
}

function entries(count: number): string {
  return `${count.toLocaleString('en')} ${count === 1 ? 'entry' : 'entries'}`;
}

function entryTable(items: AuditEntry[]): string {
  return table(items, {
    'Time (UTC)': ({ at }) => timeCell(at),
    Who: ({ user, addon }) => (addon ? `${user} via ${addon}` : user),
    What: ({ text, details }) =>
      details.length === 0
        ? text
        : `${text} (${details.map(({ label, value }) => `${label}: ${value}`).join('; ')})`,
  });
}

import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ImportKind } from '#shared/audience/history.ts';
import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  type ImportOptions,
  readingOptionsSchema,
} from '#shared/audience/import.ts';
import { isTextEncoding } from '../../../../audience/import/source/encoding.ts';
import { type Cli, checked, examples, notBlank, repeated } from '../../cli.ts';
import { describeImport, rethrowWithFlags, warningWithFlag } from './import-output.ts';

const NAMED_SEPARATORS = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['blanks', ' '],
]);

export function addProfileImport(cli: Cli, profiles: Command): void {
  importCommand(cli, profiles, 'profiles')
    .description('create and update profiles from CSV, XLSX or JSON, also zipped')
    .addHelpText(
      'after',
      examples(
        'profiles import contacts.csv',
        'profiles import crm.xlsx --map Kontakt=Info.Email --date-order dmy --dry-run',
      ),
    );
}

export function addEventImport(cli: Cli, events: Command): void {
  importCommand(cli, events, 'events')
    .description('add events from CSV, XLSX or JSON, also zipped, and make profiles for unknown people')
    .option('--type <type>', 'the event type of rows that have none, such as order', notBlank)
    .addHelpText(
      'after',
      examples(
        'events import orders.csv --type order --map total=Payload.amount',
        'events import ga4.json.gz',
      ),
    );
}

function importCommand(cli: Cli, parent: Command, kind: ImportKind): Command {
  const example = kind === 'events' ? 'EventTime, Payload.amount' : 'Info.Email, Payload.tier';
  return parent
    .command('import')
    .argument('<files...>', 'imported together: all of them or none')
    .option(
      '--map <column=field>',
      `where a column goes, by name or number: ${example}, ignore and so on (repeatable)`,
      parseMapping,
    )
    .option('--remembered', 'start from the mapping that the console last used for these column names')
    .option('--only <name>', 'a sheet, or a file in an archive, to read (repeatable)', repeated)
    .option('--scope <scope>', 'the scope to import into, created if it is new (default: default)')
    .addOption(new Option('--date-order <order>', 'how to read 01/02/2025').choices(DATE_ORDERS))
    .addOption(new Option('--decimal <mark>', 'how to read 1,234').choices(DECIMAL_MARKS))
    .option(
      '--encoding <name>',
      'for a file that is not Unicode, such as windows-1250',
      checked(isTextEncoding, 'Name an encoding such as windows-1252.'),
    )
    .option(
      '--separator <character>',
      'what stands between cells, or "tab" or "blanks" (default: detected)',
      parseSeparator,
    )
    .action(
      cli.action(async ({ call, output }, paths: string[], options: Partial<ImportOptions>) => {
        const files = paths.map((path) => ({ path }));
        const report = await call(`${kind}.import`, { ...options, files }).catch(rethrowWithFlags);
        const warnings = report.warnings.map(warningWithFlag);
        for (const warning of warnings) output.warn(warning);
        output.result({ ...report, warnings }, () => describeImport(report, kind));
      }),
    );
}

function parseSeparator(text: string): string {
  const separator = NAMED_SEPARATORS.get(text) ?? text;
  if (readingOptionsSchema.safeParse({ separator }).success) return separator;
  throw new InvalidArgumentError('Give one character other than a quote, or "tab" or "blanks".');
}

function parseMapping(text: string, earlier: ImportOptions['map'] = []): ImportOptions['map'] {
  const at = text.lastIndexOf('=');
  const [column, field] = [text.slice(0, at).trim(), text.slice(at + 1).trim()];
  if (at < 0 || !column || !field)
    throw new InvalidArgumentError('Write it as COLUMN=FIELD, such as Mail=Info.Email.');
  return [...earlier, { column, field }];
}

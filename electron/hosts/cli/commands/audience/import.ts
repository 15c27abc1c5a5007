import { type Command, InvalidArgumentError, Option } from 'commander';
import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  type ImportOptions,
  type ImportReport,
  ROW_OUTCOMES,
} from '#shared/audience/import.ts';
import { type Cli, examples } from '../../cli.ts';
import { count, table } from '../../output.ts';

const SHOWN_PROBLEMS = 20;

export function addImport(cli: Cli, profiles: Command): void {
  profiles
    .command('import')
    .description('create and update profiles from CSV or other delimited text')
    .argument('<files...>', 'imported together: all of them or none')
    .option(
      '--map <column=field>',
      'where a column goes, such as Info.Email, Payload.tier or ignore (repeatable)',
      parseMapping,
    )
    .option('--scope <scope>', 'the scope to import into, created if it is new (default: default)')
    .addOption(new Option('--date-order <order>', 'how to read 01/02/2025').choices(DATE_ORDERS))
    .addOption(new Option('--decimal <mark>', 'how to read 1,234').choices(DECIMAL_MARKS))
    .option('--encoding <name>', 'for a file that is not Unicode, such as windows-1250')
    .option('--separator <character>', 'what stands between cells, or "tab" (default: detected)', (text) =>
      /^(tab|\\t)$/.test(text) ? '\t' : text,
    )
    .addHelpText(
      'after',
      examples(
        'profiles import contacts.csv',
        'profiles import crm.csv --map Kontakt=Info.Email --date-order dmy --dry-run',
      ),
    )
    .action(
      cli.action(async ({ call, output }, paths: string[], options: Partial<ImportOptions>) => {
        const report = await call('profiles.import', { ...options, files: paths.map((path) => ({ path })) });
        for (const warning of report.warnings) output.warn(warning);
        output.result(report, describeImport);
      }),
    );
}

function parseMapping(text: string, earlier: ImportOptions['map'] = []): ImportOptions['map'] {
  const at = text.lastIndexOf('=');
  const [column, field] = [text.slice(0, at).trim(), text.slice(at + 1).trim()];
  if (at < 0 || !column || !field)
    throw new InvalidArgumentError('Write it as COLUMN=FIELD, such as Mail=Info.Email.');
  return [...earlier, { column, field }];
}

function describeImport(report: ImportReport): string {
  const { files, read, problems, problemCount } = report;
  const parts = files.map(
    ({ name, encoding, columns }) =>
      `${name} (${encoding})\n${table(columns, { Column: (each) => each.header, Field: (each) => each.field })}`,
  );
  if (problemCount > 0) {
    const lines = problems
      .slice(0, SHOWN_PROBLEMS)
      .map(({ file, line, message }) => `${file}:${line}: ${message}`);
    const more = problemCount > lines.length ? ` (the first ${lines.length}; --json lists more)` : '';
    parts.push([`${count(problemCount, 'problem')}${more}:`, ...lines].join('\n'));
  }
  const outcomes = ROW_OUTCOMES.map((outcome) => `${report[outcome].toLocaleString('en')} ${outcome}`);
  return [...parts, `Read ${count(read, 'row')}: ${outcomes.join(', ')}.`].join('\n\n');
}

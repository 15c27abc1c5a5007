import { extname } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import type { Condition } from '#shared/audience/condition.ts';
import { membersOf } from '#shared/audience/segment.ts';
import { TABLE_FORMATS, type TableFormat } from '#shared/files.ts';
import { type Cli, examples, type Session } from '../../cli.ts';
import { count } from '../../output.ts';

interface TableFile {
  path: string;
  format: TableFormat;
}

export function addSegmentExport(cli: Cli, segments: Command): void {
  segments
    .command('export')
    .description('save the members as a file that Excel opens correctly')
    .argument('<name>')
    .argument('<file>', 'ending in .csv or .xlsx', parseTableFile)
    .addHelpText(
      'after',
      examples('segments export Swedes swedes.xlsx', 'segments export Lapsed lapsed.csv --now 2025-06-30'),
    )
    .action(
      cli.action(async (session, name: string, file: TableFile) =>
        exportTo(session, membersOf(await session.call('segments.find', { name })), file),
      ),
    );
}

async function exportTo(
  { call, output }: Session,
  condition: Condition,
  { path, format }: TableFile,
): Promise<void> {
  const result = await call('profiles.export', { condition, format, target: { path } });
  for (const warning of result.warnings) output.warn(warning);
  output.result(result, () => `Exported ${count(result.count, 'profile')} to ${path}.`);
}

function parseTableFile(path: string): TableFile {
  const format = TABLE_FORMATS.find((each) => `.${each}` === extname(path).toLowerCase());
  if (!format) throw new InvalidArgumentError('End its name in .csv or .xlsx.');
  return { path, format };
}

import { Argument } from 'commander';
import type { PastImport, StoredProblem, UndoEffect } from '#shared/audience/history.ts';
import { envelope, type Page } from '#shared/channels/channel.ts';
import { type Cli, examples, integerBetween, notBlank } from '../../cli.ts';
import { count, table } from '../../output.ts';
import { type Paging, shownOf, timeCell, withPaging } from './paging.ts';

export function addImportHistory(cli: Cli): void {
  const imports = cli.program
    .command('imports')
    .description('list past imports and their problems, and undo one');
  imports.addHelpText(
    'after',
    examples('imports list', 'imports undo 3 --dry-run', 'imports problems 3 problems.csv'),
  );
  const number = (): Argument =>
    new Argument('<number>', 'as "imports list" shows it').argParser(
      integerBetween(1, Number.MAX_SAFE_INTEGER),
    );

  withPaging(imports.command('list'))
    .description('list imports, newest first')
    .addHelpText('after', examples('imports list --top 5'))
    .action(
      cli.action(async ({ call, output }, paging: Paging) => {
        output.result(envelope(await call('imports.list', paging)), describeImports);
      }),
    );

  imports
    .command('undo')
    .description('put profiles and events back as they were before an import')
    .addHelpText('after', examples('imports undo 3 --dry-run'))
    .addArgument(number())
    .option('--discard-edits', 'also lose later edits to the profiles that it made or changed')
    .action(
      cli.action(async ({ call, output }, importId: number, flags: { discardEdits?: boolean }) => {
        output.result(await call('imports.undo', { importId, ...flags }), describeUndo);
      }),
    );

  withPaging(imports.command('problems'))
    .description("list an import's problems, or save them all")
    .addHelpText('after', examples('imports problems 3', 'imports problems 3 problems.xlsx'))
    .addArgument(number())
    .argument('[file]', 'saved as an Excel workbook if it ends in .xlsx, and otherwise as CSV', notBlank)
    .action(
      cli.action(async ({ call, output }, importId: number, path: string | undefined, paging: Paging) => {
        if (path === undefined)
          return output.result(
            envelope(await call('imports.problems', { importId, ...paging })),
            describeProblems,
          );
        const format = /\.xlsx$/i.test(path) ? 'xlsx' : 'csv';
        const saved = await call('imports.saveProblems', { importId, format, target: { path } });
        for (const warning of saved.warnings) output.warn(warning);
        output.result(saved, () => `Saved ${count(saved.count, 'problem')} to ${path}.`);
      }),
    );
}

function describeImports(page: Page<PastImport>): string {
  if (page.total === 0) return 'Nothing has been imported.';
  const rows = table(page.items, {
    Number: ({ importId }) => importId,
    'When (UTC)': ({ importedAt }) => timeCell(importedAt),
    Files: ({ files }) => files.join(', '),
    Kind: ({ kind }) => kind,
    Read: ({ read }) => read,
    Created: ({ created }) => created,
    Updated: ({ updated }) => updated,
    Merged: ({ merged }) => merged,
    Skipped: ({ skipped }) => skipped,
    Problems: ({ problemCount }) => problemCount,
    Undone: ({ undoneAt }) => timeCell(undoneAt),
  });
  return `${rows}\n\n${shownOf(page, 'import')}`;
}

function describeUndo({ removedProfiles, removedEvents, restoredProfiles }: UndoEffect): string {
  const removed = `${count(removedProfiles, 'profile')} and ${count(removedEvents, 'event')}`;
  return `Removed ${removed}, and restored ${count(restoredProfiles, 'profile')}.`;
}

function describeProblems(page: Page<StoredProblem>): string {
  if (page.total === 0) return 'This import has no problems.';
  const lines = page.items.map(({ file, line, message }) => `${file}:${line}: ${message}`);
  return [...lines, '', shownOf(page, 'problem')].join('\n');
}

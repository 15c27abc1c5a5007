import { Text } from '@mantine/core';
import { t } from 'i18next';
import { PackageOpen } from 'lucide-react';
import type { ContentNode } from '#shared/content/model.ts';
import type { ImportReport } from '#shared/content/transfer.ts';
import type { Undoable } from '#shared/content/undo.ts';
import type { FileRef } from '#shared/files.ts';
import { Command } from '#shell/commands/command.ts';
import type { FileOpener } from '#shell/files/file-opening.ts';
import type { Shell } from '#shell/shell.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { Dialog } from '#shell/ui/dialog.tsx';
import { openContent } from '../open-content.ts';
import { notifyUndoable, undoAndTell } from '../undo/notify-undoable.ts';
import { Warnings } from './warnings.tsx';

export function packageOpener(shell: Shell): FileOpener {
  return {
    label: () => t('content:import.kind'),
    extensions: ['episerverdata'],
    permission: 'content.publish',
    async open(file) {
      // An empty workspace has nothing to compare with, and nowhere else to put a package.
      const choice = (await isEmpty(shell)) ? {} : await review(shell, file);
      if (!choice) return;
      const startedAt = shell.router.location();
      const report = await shell.call('content.import', { file, ...choice });
      // Someone who went on working during a long import is left where they are.
      if (report.topId && shell.router.location() === startedAt) openContent(shell, { id: report.topId });
      await tell(shell, report);
    },
  };
}

export function importCommand({ files, user }: Shell, opener: FileOpener): Command {
  return new Command({
    id: 'content.import',
    label: () => t('content:import.command'),
    icon: PackageOpen,
    dependsOn: [user],
    isAvailable: () => user.can(opener.permission),
    execute: () => void files.choose(opener),
  });
}

async function isEmpty({ stores }: Shell): Promise<boolean> {
  const { items } = await stores.get('epi.cms.content.light').query({}).read();
  return !hasContent(items);
}

/** Judged by the nodes at the top of the tree. */
export function hasContent(roots: ContentNode[]): boolean {
  return roots.some(({ kind, childCount }) => kind !== 'system' || childCount > 0);
}

async function review(shell: Shell, file: FileRef): Promise<{ destinationId?: number } | undefined> {
  const [report, { ImportDialog }] = await Promise.all([
    shell.call('content.import', { file }, { dryRun: true }),
    import('./import-dialog.tsx'),
  ]);
  return shell.dialogs.open<{ destinationId?: number }>((close) => (
    <ImportDialog file={file} first={report} onClose={close} />
  ));
}

async function tell(shell: Shell, report: ImportReport & Undoable): Promise<void> {
  const { items, file, created, updated, unchanged, warnings, undoId } = report;
  const summary = t('content:import.done', { count: items, file, created, updated, unchanged });
  if (warnings.length === 0) return notifyUndoable(shell, summary, undoId);
  await shell.dialogs.open((close) => {
    const undo = new Command({
      id: 'content.undoImport',
      label: () => t('transfer:import.undo'),
      isAvailable: () => undoId !== null,
      execute: () => undoAndTell(shell, undoId ?? 0).then(() => close()),
    });
    return (
      <Dialog
        title={t('content:import.withWarnings')}
        onClose={close}
        width="36rem"
        extraButtons={<CommandButton command={undo} />}
      >
        <Text>{summary}</Text>
        <Warnings texts={warnings} lang="en" />
      </Dialog>
    );
  });
}

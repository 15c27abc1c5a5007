import { List, Text } from '@mantine/core';
import { t } from 'i18next';
import { PackageOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ImportReport } from '#shared/content/model.ts';
import { Command } from '#shell/commands/command.ts';
import type { FileOpener } from '#shell/files/file-opening.ts';
import type { Shell } from '#shell/shell.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import { notifySuccess } from '#shell/ui/notices.tsx';
import { Callout } from '#shell/ui/status.tsx';
import { openContent } from '../open-content.ts';

export function packageOpener(shell: Shell): FileOpener {
  return {
    label: () => t('content:import.kind'),
    extensions: ['episerverdata'],
    permission: 'content.publish',
    async open(file) {
      const startedAt = shell.router.location();
      const report = await shell.call('content.import', { file });
      // Someone who went on working during a long import is left where they are.
      if (report.topId && shell.router.location() === startedAt) openContent(shell, { id: report.topId });
      if (report.warnings.length === 0) notifySuccess(summarize(report));
      else await shell.dialogs.open((close) => <ReportDialog report={report} onClose={close} />);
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

function summarize({ items, file, created, updated, unchanged }: ImportReport): string {
  return t('content:import.done', { count: items, file, created, updated, unchanged });
}

function ReportDialog({ report, onClose }: { report: ImportReport; onClose(): void }): ReactNode {
  return (
    <Dialog title={t('content:import.withWarnings')} onClose={onClose} width="36rem">
      <Text>{summarize(report)}</Text>
      <Callout tone="warning">
        <List fz="inherit" spacing={4} listStyleType="none" p={0} lang="en">
          {[...new Set(report.warnings)].map((warning) => (
            <List.Item key={warning}>{warning}</List.Item>
          ))}
        </List>
      </Callout>
    </Dialog>
  );
}

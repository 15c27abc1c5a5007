import { t } from 'i18next';
import { Download, FilterX } from 'lucide-react';
import type { AuditFilter, AuditFormat } from '#shared/admin/audit.ts';
import { Command } from '#shell/commands/command.ts';
import type { Shell } from '#shell/shell.ts';
import { notifySuccess } from '#shell/ui/notices.tsx';
import { ExportDialog } from './export-dialog.tsx';
import { filterIn } from './filter.ts';

export type AuditCommands = ReturnType<typeof auditCommands>;

export function auditCommands(shell: Shell) {
  return {
    /** Without a filter, as from the palette, it takes the whole log. */
    exportLog: new Command<AuditFilter | undefined>({
      id: 'admin.exportAudit',
      label: () => t('audit:export.command'),
      icon: Download,
      isAvailable: () => shell.user.can('audit.read'),
      async execute(filter = filterIn(new URLSearchParams(), '')) {
        const format = await shell.dialogs.open<AuditFormat>((close) => (
          <ExportDialog filter={filter} onClose={close} />
        ));
        if (!format) return;
        const saved = await shell.host.saveFile(`${t('audit:title')}.${format}`, (target) =>
          shell.call('audit.export', { ...filter, format, target }),
        );
        if (!saved) return;
        shell.stores.get('sitedeck.audit').apply({ op: 'reload' });
        notifySuccess([t('audit:export.done', { count: saved.count }), ...saved.warnings].join(' '));
      },
    }),
    clearFilters: new Command<{ clear(): void }>({
      id: 'admin.clearAuditFilters',
      label: () => t('audit:filter.clear'),
      icon: FilterX,
      execute: ({ clear }) => clear(),
    }),
  };
}

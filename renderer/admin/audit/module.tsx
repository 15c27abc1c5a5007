import { t } from 'i18next';
import { lazy } from 'react';
import { CommandKeys } from '#shell/commands/command-registry.ts';
import type { ShellModule } from '#shell/shell.ts';
import type texts from '../../../resources/locales/en/audit.json';
import { auditCommands } from './commands.tsx';
import { AUDIT_PATH } from './filter.ts';

const AuditView = lazy(async () => ({ default: (await import('./audit-view.tsx')).AuditView }));

declare module '#shell/i18n/namespaces.ts' {
  interface Namespaces {
    audit: typeof texts;
  }
}

const menuPath = '/global/admin/audit';
const STORES = ['sitedeck.audit', 'sitedeck.audit.users'] as const;
/** These change all the time without anything having been written. */
const QUIET_STORES: (string | null)[] = [...STORES, 'sitedeck.jobs'];

export const auditModule: ShellModule = (shell) => {
  const commands = auditCommands(shell);
  return [
    shell.stores.create(...STORES),
    // Any write may have left an entry, so no channel names these stores.
    shell.stores.onChange((changed) => {
      if (QUIET_STORES.includes(changed)) return;
      for (const name of STORES) shell.stores.get(name).apply({ op: 'reload' });
    }),
    shell.commands.register(CommandKeys.general, commands.exportLog),
    shell.menu.add({ path: menuPath, textKey: 'audit:title', url: AUDIT_PATH, sortIndex: 120 }),
    shell.views.add({
      path: AUDIT_PATH,
      menuPath,
      title: () => t('audit:title'),
      component: () => <AuditView commands={commands} />,
      permission: 'audit.read',
    }),
  ];
};

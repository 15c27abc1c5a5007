import { t } from 'i18next';
import { ShieldCheck, Undo2, Wrench } from 'lucide-react';
import { Command } from '#shell/commands/command.ts';
import type { Shell } from '#shell/shell.ts';
import { notifySuccess } from '#shell/ui/notices.tsx';
import { reviewRepair, reviewRollback } from '../plan/review.tsx';

export const HISTORY_PATH = '/addons/history';

export type HistoryCommands = ReturnType<typeof historyCommands>;

export function historyCommands(shell: Shell) {
  const { user, router, stores } = shell;
  const writing = { dependsOn: [user], isAvailable: () => user.can('addons.write') };
  return {
    rollBack: new Command({
      ...writing,
      id: 'addons.rollBack',
      label: () => t('addons:rollback.command'),
      icon: Undo2,
      execute: () => reviewRollback(shell),
    }),

    repairAll: new Command({
      ...writing,
      id: 'addons.repairAll',
      label: () => t('addons:repair.all'),
      icon: Wrench,
      execute: () => reviewRepair(shell),
    }),

    verify: new Command({
      id: 'addons.verify',
      label: () => t('addons:verify.command'),
      icon: ShieldCheck,
      dependsOn: [user],
      isAvailable: () => user.can('addons.read'),
      async execute() {
        const { total } = await shell.call('addons.verify', {});
        stores.apply({ store: 'sitedeck.addons.problems', op: 'reload' });
        if (total === 0) notifySuccess(t('addons:verify.sound'));
        else router.navigate(HISTORY_PATH);
      },
    }),
  };
}

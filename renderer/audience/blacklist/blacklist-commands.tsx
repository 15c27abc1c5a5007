import { t } from 'i18next';
import { Ban, X } from 'lucide-react';
import type { BlacklistEntry, Erasure } from '#shared/audience/profile.ts';
import { Command } from '#shell/commands/command.ts';
import type { Shell } from '#shell/shell.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { notifySuccess } from '#shell/ui/notices.tsx';
import { tellOfErasure } from '../profile/erasure.tsx';
import { AddDialog } from './add-dialog.tsx';

export function blacklistCommands(shell: Shell) {
  const { dialogs, user } = shell;
  const forWriters = { dependsOn: [user], isAvailable: () => user.can('audience.write') };

  const putBack = new Command<BlacklistEntry>({
    id: 'audience.putBackOnBlacklist',
    label: () => t('people:blacklist.putBack'),
    execute: async ({ Email, Scope }) =>
      tellOfErasure(shell, await shell.call('blacklist.add', { emails: [Email], scope: Scope })),
  });

  return {
    add: new Command({
      id: 'audience.addToBlacklist',
      label: () => t('people:blacklist.add'),
      icon: Ban,
      ...forWriters,
      async execute() {
        const erasure = await dialogs.open<Erasure>((close) => <AddDialog onClose={close} />);
        if (erasure) tellOfErasure(shell, erasure);
      },
    }),
    remove: new Command<BlacklistEntry>({
      id: 'audience.removeFromBlacklist',
      label: (entry) => t('people:blacklist.remove', { email: entry?.Email }),
      icon: X,
      ...forWriters,
      async execute(entry) {
        await shell.call('blacklist.remove', entry);
        notifySuccess(
          t('people:blacklist.removed', { email: entry.Email }),
          <CommandButton command={putBack} model={entry} />,
        );
      },
    }),
  };
}

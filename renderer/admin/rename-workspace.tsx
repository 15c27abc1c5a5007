import { TextInput } from '@mantine/core';
import { t } from 'i18next';
import { Pencil } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Command } from '#shell/commands/command.ts';
import type { Shell } from '#shell/shell.ts';
import { useShell } from '#shell/shell-context.ts';
import { Dialog } from '#shell/ui/dialog.tsx';

export const RENAME_WORKSPACE = 'admin.renameWorkspace';

export function renameWorkspaceCommand({ stores, dialogs, user }: Shell): Command {
  return new Command({
    id: RENAME_WORKSPACE,
    label: () => t('admin:workspace.rename'),
    icon: Pencil,
    dependsOn: [user],
    isAvailable: () => user.can('workspace.manage'),
    async execute() {
      const { name } = await stores.get('sitedeck.workspace').get('current');
      void dialogs.open((close) => <RenameDialog currentName={name} onClose={close} />);
    },
  });
}

function RenameDialog({ currentName, onClose }: { currentName: string; onClose(): void }): ReactNode {
  const store = useShell().stores.get('sitedeck.workspace');
  const [name, setName] = useState(currentName);
  const run = (): Promise<void> => store.put({ name }).then(() => onClose());
  return (
    <Dialog
      title={t('admin:workspace.renameTitle')}
      onClose={onClose}
      action={{ label: t('admin:workspace.renameAction'), run, disabled: !name.trim() }}
    >
      <TextInput
        label={t('admin:workspace.name')}
        description={t('admin:workspace.renameHint')}
        value={name}
        maxLength={100}
        data-autofocus
        onFocus={(event) => event.currentTarget.select()}
        onChange={(event) => setName(event.currentTarget.value)}
      />
    </Dialog>
  );
}

import { Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useShell } from '../shell-context.ts';
import { Dialog } from '../ui/dialog.tsx';
import { FolderField } from '../ui/folder-field.tsx';
import { createWorkspace, openWorkspace } from './switching.tsx';

export function NewWorkspaceDialog({ onClose }: { onClose(): void }): ReactNode {
  const { t } = useTranslation();
  const shell = useShell();
  const [name, setName] = useState('');
  const [folder, setFolder] = useState('');
  const run = (): Promise<void> => createWorkspace(shell, name.trim(), folder.trim() || undefined);
  return (
    <Dialog
      title={t('workspaces.create.title')}
      onClose={onClose}
      action={{ label: t('workspaces.create.action'), run, disabled: !name.trim() }}
    >
      <Text>{t('workspaces.create.why')}</Text>
      <TextInput
        label={t('workspaces.create.name')}
        value={name}
        maxLength={100}
        data-autofocus
        onChange={(event) => setName(event.currentTarget.value)}
      />
      <FolderField label={t('workspaces.create.folder')} value={folder} onChange={setFolder} />
      <Text size="xs" c="dimmed">
        {t('workspaces.create.folderHint')}
      </Text>
    </Dialog>
  );
}

/** For a browser, which has no folder dialog that tells a path. */
export function OpenWorkspaceDialog({ onClose }: { onClose(): void }): ReactNode {
  const { t } = useTranslation();
  const shell = useShell();
  const [folder, setFolder] = useState('');
  const run = (): Promise<void> => openWorkspace(shell, folder.trim());
  return (
    <Dialog
      title={t('workspaces.open.title')}
      onClose={onClose}
      action={{ label: t('workspaces.open.action'), run, disabled: !folder.trim() }}
    >
      <Text>{t('workspaces.open.why')}</Text>
      <FolderField label={t('workspaces.open.folder')} value={folder} onChange={setFolder} />
    </Dialog>
  );
}

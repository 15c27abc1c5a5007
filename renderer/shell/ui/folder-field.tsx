import { Button, Group, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useShell } from '../shell-context.ts';
import { notifyError } from './notices.tsx';

interface Props {
  label: string;
  value: string;
  onChange(path: string): void;
}

/** A folder's path. A browser cannot reveal paths, so only the desktop app offers to browse. */
export function FolderField({ label, value, onChange }: Props): ReactNode {
  const { t } = useTranslation();
  const { desktop } = useShell().host;
  return (
    <Group gap="xs" align="flex-end" wrap="nowrap">
      <TextInput
        flex={1}
        label={label}
        description={desktop ? undefined : t('files.folderOnServer')}
        value={value}
        spellCheck={false}
        data-autofocus
        onChange={(event) => onChange(event.currentTarget.value)}
      />
      {desktop && (
        <Button onClick={() => desktop.chooseFolder().then((path) => path && onChange(path), notifyError)}>
          {t('files.browse')}
        </Button>
      )}
    </Group>
  );
}

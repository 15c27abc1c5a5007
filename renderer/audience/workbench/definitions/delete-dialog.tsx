import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { FilterDefinition } from '#shared/audience/definition.ts';
import { useShell } from '#shell/shell-context.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import { UsedBy, useUsers } from './used-by.tsx';

interface Props {
  definition: FilterDefinition;
  onClose(isDeleted?: boolean): void;
}

export function DeleteDialog({ definition, onClose }: Props): ReactNode {
  const { t } = useTranslation('workbench');
  const store = useShell().stores.get('sitedeck.definitions');
  const users = useUsers(definition);
  const run = (): Promise<void> => store.remove(definition.Id).then(() => onClose(true));
  return (
    <Dialog
      title={t('delete.title', { name: definition.Name })}
      onClose={onClose}
      action={{ label: t('delete.action'), run, isDangerous: true, disabled: users?.length !== 0 }}
    >
      <Text>{users && t(users.length > 0 ? 'delete.inUse' : 'delete.consequence')}</Text>
      {Boolean(users?.length) && <UsedBy definition={definition} limit={Infinity} onLeave={onClose} />}
    </Dialog>
  );
}

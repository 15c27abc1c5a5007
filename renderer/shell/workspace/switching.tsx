import { Group, Loader, Modal, Text } from '@mantine/core';
import { t } from 'i18next';
import type { Shell } from '../shell.ts';
import { reopenWorkspace } from './reopen.tsx';

export function openWorkspace(shell: Shell, folder: string, name = folder): Promise<void> {
  return switchWorkspace(shell, name, (options) => shell.call('workspaces.open', { folder, ...options }));
}

export function createWorkspace(shell: Shell, name: string, folder: string | undefined): Promise<void> {
  return switchWorkspace(shell, name, (options) =>
    shell.call('workspaces.create', { name, folder, ...options }),
  );
}

/** Making the sample or upgrading a workspace takes a while, and what is typed meanwhile would be lost. */
function switchWorkspace(
  shell: Shell,
  name: string,
  call: Parameters<typeof reopenWorkspace>[1],
): Promise<void> {
  const text = t('workspaces.opening', { name });
  return reopenWorkspace(shell, (options) => {
    let stopWaiting: () => void;
    void shell.dialogs.open((close) => {
      stopWaiting = close;
      return (
        <Modal.Root opened onClose={() => {}} centered size="auto" returnFocus={false}>
          <Modal.Overlay backgroundOpacity={0.45} />
          <Modal.Content aria-label={text}>
            <Group role="status" p="lg" gap="sm" wrap="nowrap">
              <Loader size="xs" />
              <Text style={{ overflowWrap: 'anywhere' }}>{text}</Text>
            </Group>
          </Modal.Content>
        </Modal.Root>
      );
    });
    return call(options).catch((error: unknown) => {
      stopWaiting();
      throw error;
    });
  });
}

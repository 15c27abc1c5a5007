import { Group, Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { RecentWorkspace } from '#shared/admin/workspace.ts';
import { formatDateTime } from '#shell/i18n/format.ts';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { Section } from '#shell/ui/view-frame.tsx';
import { forgetCommand, switchCommand } from '#shell/workspace/commands.tsx';
import { WorkspaceBadge } from '#shell/workspace/workspace-menu.tsx';

export function RecentWorkspaces(): ReactNode {
  const { t } = useTranslation('admin');
  const others = useQuery('sitedeck.workspaces', {}).value?.items.filter(({ isOpen }) => !isOpen);
  if (!others?.length) return null;
  return (
    <Section title={t('workspace.others')} description={t('workspace.othersHint')}>
      <Table aria-label={t('workspace.others')}>
        <Table.Tbody>
          {others.map((workspace) => (
            <Row key={workspace.folder} workspace={workspace} />
          ))}
        </Table.Tbody>
      </Table>
    </Section>
  );
}

function Row({ workspace }: { workspace: RecentWorkspace }): ReactNode {
  const { t } = useTranslation('admin');
  const shell = useShell();
  const { name, folder, openedAt, isSample } = workspace;
  return (
    <Table.Tr>
      <Table.Td style={{ overflowWrap: 'anywhere' }}>
        <Group gap="xs">
          {name}
          <WorkspaceBadge workspace={workspace} />
        </Group>
        <Text size="xs" c="dimmed">
          {folder}
        </Text>
      </Table.Td>
      <Table.Td c="dimmed">{openedAt && t('workspace.opened', { time: formatDateTime(openedAt) })}</Table.Td>
      <Table.Td w="7.5rem">
        <Group gap="xs" wrap="nowrap">
          <CommandButton command={switchCommand(shell, workspace)}>{t('workspace.switch')}</CommandButton>
          {!isSample && <CommandButton command={forgetCommand(shell, workspace)} look="icon" />}
        </Group>
      </Table.Td>
    </Table.Tr>
  );
}

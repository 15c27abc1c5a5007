import { Code, Table } from '@mantine/core';
import { type ReactNode, useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import type { WorkspaceCountName, WorkspaceUsage } from '#shared/admin/workspace.ts';
import { formatBytes, formatDateTime, formatNumber } from '#shell/i18n/format.ts';
import { useShell } from '#shell/shell-context.ts';
import { useItem } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { Callout } from '#shell/ui/status.tsx';
import { DescriptionList, Section, ViewBody, ViewHeader } from '#shell/ui/view-frame.tsx';
import { NEW_WORKSPACE, OPEN_WORKSPACE } from '#shell/workspace/commands.tsx';
import classes from './admin.module.css';
import { RecentWorkspaces } from './recent-workspaces.tsx';
import { RENAME_WORKSPACE } from './rename-workspace.tsx';

export function WorkspaceView(): ReactNode {
  const { t } = useTranslation('admin');
  const { commands, stores, user } = useShell();
  const workspace = useItem('sitedeck.workspace', 'current');
  const usage = useItem('sitedeck.workspace.usage', 'current');
  const buttons = [NEW_WORKSPACE, OPEN_WORKSPACE, RENAME_WORKSPACE].flatMap((id) => commands.find(id) ?? []);

  // Small writes change these figures without announcing it, so count again on each visit.
  useEffect(() => void stores.get('sitedeck.workspace.usage').item('current').reload(), [stores]);

  return (
    <>
      <ViewHeader title={t('workspace.title')}>
        {buttons.map((command) => (
          <CommandButton key={command.id} command={command} />
        ))}
      </ViewHeader>
      <ViewBody>
        <Loaded from={workspace}>
          {({ name, folder, createdAt, appVersion, isSample }) => (
            <Section title={t('workspace.details')}>
              {isSample && <Callout tone="warning">{t('workspace.sample')}</Callout>}
              <DescriptionList
                rows={[
                  [t('workspace.name'), name],
                  [t('workspace.folder'), <Code key="folder">{folder}</Code>],
                  [t('workspace.created'), formatDateTime(createdAt)],
                  [t('workspace.version'), appVersion],
                ]}
              />
            </Section>
          )}
        </Loaded>
        <Loaded from={usage}>{(value) => <Usage {...value} />}</Loaded>
        {user.can('workspaces.switch') && <RecentWorkspaces />}
      </ViewBody>
    </>
  );
}

function Usage({ counts, databases }: WorkspaceUsage): ReactNode {
  const { t } = useTranslation('admin');
  return (
    <>
      <Section title={t('workspace.holds')}>
        <dl className={classes.counts}>
          {(Object.entries(counts) as [WorkspaceCountName, number][]).map(([name, count]) => (
            <div key={name}>
              <dt>{t(`workspace.counts.${name}`)}</dt>
              <dd>{formatNumber(count)}</dd>
            </div>
          ))}
        </dl>
      </Section>
      <Section title={t('workspace.storage')} description={t('workspace.storageHint')}>
        <Table>
          <Table.Thead>
            <Table.Tr>
              <Table.Th>{t('workspace.file')}</Table.Th>
              <Table.Th>{t('workspace.contents')}</Table.Th>
              <Table.Th ta="right">{t('workspace.format')}</Table.Th>
              <Table.Th ta="right">{t('workspace.size')}</Table.Th>
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {databases.map(({ name, file, formatVersion, bytes }) => (
              <Table.Tr key={name}>
                <Table.Td>{file}</Table.Td>
                <Table.Td>{t(`workspace.databases.${name}`)}</Table.Td>
                <Table.Td ta="right">{formatVersion}</Table.Td>
                <Table.Td ta="right">{formatBytes(bytes)}</Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </Section>
    </>
  );
}

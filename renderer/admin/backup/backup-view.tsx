import { Group, Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { KeptCopy } from '#shared/admin/backup.ts';
import { formatBytes, formatDateTime } from '#shell/i18n/format.ts';
import { useLocation } from '#shell/navigation/hooks.ts';
import { useItem, useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { Callout } from '#shell/ui/status.tsx';
import { TableHead } from '#shell/ui/table-head.tsx';
import { Section, ViewBody, ViewHeader } from '#shell/ui/view-frame.tsx';
import classes from './backup.module.css';
import type { WithCommands } from './commands.tsx';

export function BackupView({ commands }: WithCommands): ReactNode {
  const { t } = useTranslation('backup');
  const status = useItem('sitedeck.backup.status', 'current', { fresh: true });
  const kept = useQuery('sitedeck.backup.kept', {}, { fresh: true });
  const isRestored = useLocation().params.has('restored');
  const replaced = isRestored && kept.value?.items.find(({ reason }) => reason === 'restore');

  return (
    <>
      <ViewHeader title={t('title')} description={t('hint')} />
      <ViewBody>
        {replaced && (
          <Callout tone="success">
            <span className={classes.path}>{t('restore.done', { path: replaced.path })}</span>
          </Callout>
        )}
        <Section
          title={t('create.title')}
          description={t('create.hint')}
          actions={<CommandButton command={commands.backUp} look="primary" />}
        >
          <Loaded from={status}>
            {({ lastBackupAt }) => (
              <Callout tone={lastBackupAt ? 'neutral' : 'warning'}>
                <Text fw={600}>
                  {lastBackupAt
                    ? t('create.last', { time: formatDateTime(lastBackupAt) })
                    : t('create.never')}
                </Text>
                {t('create.sensitive')}
              </Callout>
            )}
          </Loaded>
        </Section>
        <Section
          title={t('restore.title')}
          description={t('restore.hint')}
          actions={<CommandButton command={commands.restoreFile} />}
        />
        <Section
          title={t('check.title')}
          description={t('check.hint')}
          actions={<CommandButton command={commands.check} />}
        />
        <Section title={t('kept.title')} description={t('kept.hint')}>
          <Loaded from={kept}>{({ items }) => <KeptTable copies={items} commands={commands} />}</Loaded>
        </Section>
      </ViewBody>
    </>
  );
}

function KeptTable({ copies, commands }: WithCommands & { copies: KeptCopy[] }): ReactNode {
  const { t } = useTranslation('backup');
  if (copies.length === 0) return <Text c="dimmed">{t('kept.none')}</Text>;
  return (
    <Table className={classes.table} verticalSpacing="0.3125rem">
      <TableHead columns={[t('kept.made'), t('kept.what'), t('kept.size')]} withButtons />
      <Table.Tbody>
        {copies.map((copy) => (
          <Table.Tr key={copy.name}>
            <Table.Td>{formatDateTime(copy.madeAt)}</Table.Td>
            <Table.Td>
              {t(`kept.reasons.${copy.reason}`)}
              <Text size="xs" c="dimmed" className={classes.path}>
                {copy.path}
              </Text>
            </Table.Td>
            <Table.Td>{formatBytes(copy.bytes)}</Table.Td>
            <Table.Td>
              <Group gap="0.125rem" wrap="nowrap">
                <CommandButton command={commands.restoreKept} model={copy} look="icon" />
                <CommandButton command={commands.deleteKept} model={copy} look="icon" />
              </Group>
            </Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

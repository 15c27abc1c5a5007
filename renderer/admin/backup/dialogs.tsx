import { Text } from '@mantine/core';
import { t } from 'i18next';
import type { ReactNode } from 'react';
import type { BackupSummary, KeptCopy } from '#shared/admin/backup.ts';
import type { CheckProblem } from '#shared/admin/check.ts';
import { formatBytes, formatDateTime } from '#shell/i18n/format.ts';
import { useShell } from '#shell/shell-context.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import { Callout, StatusBadge } from '#shell/ui/status.tsx';
import { DescriptionList } from '#shell/ui/view-frame.tsx';
import classes from './backup.module.css';

interface Closable {
  onClose(): void;
}

/** The loss of the media folder is a problem for every file in it. */
const MAX_LISTED = 50;

export function RestoreDialog({
  backup,
  onConfirm,
  onClose,
}: Closable & { backup: BackupSummary; onConfirm(): Promise<void> }): ReactNode {
  return (
    <Dialog
      title={t('backup:restore.confirm')}
      width="36rem"
      onClose={onClose}
      action={{ label: t('backup:restore.action'), run: onConfirm, isDangerous: true }}
    >
      <Callout tone="success">{t('backup:restore.sound')}</Callout>
      <DescriptionList
        rows={[
          [t('backup:restore.workspace'), backup.workspace],
          [t('backup:kept.made'), formatDateTime(backup.madeAt)],
          [t('backup:kept.size'), formatBytes(backup.bytes)],
        ]}
      />
      <LeftOutList leftOut={backup.leftOut} />
      <Text>{t('backup:restore.warning')}</Text>
    </Dialog>
  );
}

export function LeftOutDialog({ leftOut, onClose }: Closable & Pick<BackupSummary, 'leftOut'>): ReactNode {
  return (
    <Dialog title={t('backup:create.done')} width="36rem" onClose={onClose}>
      <LeftOutList leftOut={leftOut} />
    </Dialog>
  );
}

function LeftOutList({ leftOut }: Pick<BackupSummary, 'leftOut'>): ReactNode {
  if (leftOut.length === 0) return null;
  return (
    <Callout tone="warning">
      <Findings items={leftOut} show={({ kind, path }) => t(`backup:leftOut.${kind}`, { path })} />
    </Callout>
  );
}

export function CheckDialog({ problems, onClose }: Closable & { problems: CheckProblem[] }): ReactNode {
  const { length: count } = problems;
  const show = ({ area, kind, remedy, message, ...values }: CheckProblem): ReactNode => (
    <>
      <StatusBadge>{t(`backup:areas.${area}`)}</StatusBadge> {t(`backup:problems.${kind}`, values)}
      <Text c="dimmed">{t(`backup:remedies.${remedy}`)}</Text>
    </>
  );
  return (
    <Dialog title={t('backup:check.result')} width={count > 0 ? '42rem' : undefined} onClose={onClose}>
      <Callout tone={count > 0 ? 'danger' : 'success'}>
        {count > 0 ? t('backup:check.found', { count }) : t('backup:check.sound')}
      </Callout>
      {count > 0 && <Findings items={problems} show={show} />}
    </Dialog>
  );
}

function Findings<Item>({ items, show }: { items: Item[]; show(item: Item): ReactNode }): ReactNode {
  return (
    <ul className={classes.findings}>
      {items.slice(0, MAX_LISTED).map((item) => (
        <li key={JSON.stringify(item)}>{show(item)}</li>
      ))}
      {items.length > MAX_LISTED && <li>{t('backup:more', { count: items.length - MAX_LISTED })}</li>}
    </ul>
  );
}

export function DeleteKeptDialog({ kept, onClose }: Closable & { kept: KeptCopy }): ReactNode {
  const store = useShell().stores.get('sitedeck.backup.kept');
  const run = (): Promise<void> => store.remove(kept.name).then(() => onClose());
  return (
    <Dialog
      title={t('backup:kept.deleteTitle', { time: formatDateTime(kept.madeAt) })}
      onClose={onClose}
      action={{ label: t('backup:kept.deleteAction'), run, isDangerous: true }}
    >
      <Text>{t(`backup:kept.deleteWarning.${kept.reason}`)}</Text>
    </Dialog>
  );
}

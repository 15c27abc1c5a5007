import { Checkbox, List, Text } from '@mantine/core';
import { t } from 'i18next';
import { type ReactNode, useState } from 'react';
import type { Blocker, PastImport, UndoPlan } from '#shared/audience/history.ts';
import { formatDateTime } from '#shell/i18n/format.ts';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { notifySuccess } from '#shell/ui/notices.tsx';
import { Callout } from '#shell/ui/status.tsx';

const EFFECTS = ['removedProfiles', 'removedEvents', 'restoredProfiles'] as const;

export function UndoDialog({ past, onClose }: { past: PastImport; onClose(): void }): ReactNode {
  const shell = useShell();
  const { importId } = past;
  const [discardEdits, setDiscardEdits] = useState(false);
  const plans = useQuery('sitedeck.imports.undoplans', { importId }, { keepPrevious: true });
  const plan = plans.value?.items[0];
  const blockers = plan?.blockers ?? [];
  const isBlocked = blockers.some(({ kind }) => kind !== 'edit');
  const files = past.files.join(', ');

  async function run(): Promise<void> {
    await shell.call('imports.undo', { importId, discardEdits });
    onClose();
    notifySuccess(t('people:undo.done', { files }));
  }

  const disabled = !plan || (blockers.length > 0 && !discardEdits);
  return (
    <Dialog
      title={t('people:undo.title', { files })}
      onClose={onClose}
      action={isBlocked ? undefined : { label: t('people:undo.action'), run, disabled, isDangerous: true }}
    >
      <Loaded from={plans}>
        {() => (isBlocked ? <Text>{t('people:undo.blocked')}</Text> : plan && <Effects plan={plan} />)}
      </Loaded>
      {blockers.map((blocker) => (
        <Obstacle key={blocker.kind === 'import' ? blocker.importId : blocker.kind} blocker={blocker} />
      ))}
      {blockers.length > 0 && !isBlocked && (
        <Checkbox
          label={t('people:undo.discardEdits')}
          checked={discardEdits}
          onChange={(event) => setDiscardEdits(event.currentTarget.checked)}
        />
      )}
    </Dialog>
  );
}

function Effects({ plan }: { plan: UndoPlan }): ReactNode {
  const effects = EFFECTS.filter((effect) => plan[effect] > 0);
  if (effects.length === 0) return <Text>{t('people:undo.nothing')}</Text>;
  return (
    <List>
      {effects.map((effect) => (
        <List.Item key={effect}>{t(`people:undo.${effect}`, { count: plan[effect] })}</List.Item>
      ))}
    </List>
  );
}

function Obstacle({ blocker }: { blocker: Blocker }): ReactNode {
  const count = blocker.profiles;
  if (blocker.kind === 'import') {
    const { importId, files } = blocker;
    return (
      <Callout tone="warning">
        {t('people:undo.blockers.import', { count, importId, files: files.join(', ') })}
      </Callout>
    );
  }
  const examples =
    blocker.kind === 'email'
      ? blocker.emails.map((email) => ({ key: email, text: email }))
      : blocker.examples.map(({ ProfileId, label, changedAt, changedBy }) => ({
          key: ProfileId,
          text: `${label} (${t('people:history.stamp', { time: formatDateTime(changedAt), name: changedBy })})`,
        }));
  return (
    <Callout tone="warning">
      {t(`people:undo.blockers.${blocker.kind}`, { count })}
      <List fz="inherit">
        {examples.map(({ key, text }) => (
          <List.Item key={key}>{text}</List.Item>
        ))}
        {count > examples.length && (
          <List.Item>{t('people:undo.more', { count: count - examples.length })}</List.Item>
        )}
      </List>
    </Callout>
  );
}

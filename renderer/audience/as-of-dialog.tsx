import { Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { daySchema } from '#shared/audience/period.ts';
import { formatDate } from '#shell/i18n/format.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import { asOfDay } from './as-of.ts';
import { useOverview } from './explorer/use-overview.ts';
import { IN_UTC } from './wording.ts';

export function AsOfDialog({ onClose }: { onClose(): void }): ReactNode {
  const { t } = useTranslation('audience');
  const lastDay = useOverview()?.lastDay;
  const [typed, setTyped] = useState(asOfDay.get());
  const day = typed ?? lastDay ?? '';

  async function run(): Promise<void> {
    asOfDay.set(day);
    onClose();
  }

  return (
    <Dialog
      title={t('asOf.title')}
      onClose={onClose}
      action={{ label: t('asOf.action'), run, disabled: !daySchema.safeParse(day).success }}
    >
      <TextInput
        type="date"
        max="9999-12-31"
        label={t('asOf.label')}
        description={lastDay && t('asOf.dataEnds', { day: formatDate(lastDay, IN_UTC) })}
        value={day}
        data-autofocus
        onChange={({ currentTarget }) => setTyped(currentTarget.value)}
      />
      <Text size="xs" c="dimmed">
        {t('asOf.hint')}
      </Text>
    </Dialog>
  );
}

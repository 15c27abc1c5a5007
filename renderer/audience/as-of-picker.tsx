import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { asOfDay, useAsOf } from './as-of.ts';

export function AsOfPicker(): ReactNode {
  const { t } = useTranslation('audience');
  return (
    <TextInput
      type="date"
      aria-label={t('asOf.label')}
      value={useAsOf() ?? ''}
      onChange={({ currentTarget }) => asOfDay.set(currentTarget.value || undefined)}
    />
  );
}

import { Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { RuleOfKind } from '../draft/draft.ts';
import { Choice, type InputProps, NumberField } from './inputs.tsx';

type Often = Pick<RuleOfKind<'did'>, 'times' | 'count' | 'includingNone'>;

const TIMES = ['atLeast', 'exactly', 'atMost'] as const;

export function HowOften({ value, onChange }: Omit<InputProps<Often>, 'label'>): ReactNode {
  const { t } = useTranslation('rules');
  return (
    <>
      <Choice
        label={t('event.howOften')}
        value={value.times}
        options={TIMES.map((times) => [times, t(`event.${times}`)])}
        onChange={(times) => onChange({ ...value, times, includingNone: times === 'atMost' || undefined })}
      />
      <NumberField
        isCount
        label={t('event.count')}
        value={value.count}
        onChange={(count) => onChange({ ...value, count })}
      />
      {t('event.times', { count: value.count || 0 })}
      {value.times === 'atMost' && value.count !== 0 && (
        <Checkbox
          label={t('event.includingNone')}
          checked={value.includingNone === true}
          onChange={(event) => onChange({ ...value, includingNone: event.currentTarget.checked })}
        />
      )}
    </>
  );
}

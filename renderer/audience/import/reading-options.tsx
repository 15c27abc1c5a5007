import { Group, NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { CODE_PAGES, DATE_ORDERS, DECIMAL_MARKS } from '#shared/audience/import.ts';
import type { Reading, WizardState } from './use-wizard.ts';

const SEPARATORS = { comma: ',', semicolon: ';', tab: '\t', bar: '|', blanks: ' ' };

/** Overrides for what is otherwise worked out from the file. */
export function ReadingOptions({ wizard }: { wizard: WizardState }): ReactNode {
  const { t } = useTranslation('import');
  const { reading, draft, read, adjust } = wizard;
  const has = (property: 'encoding' | 'separator'): boolean =>
    draft?.tables.some((table) => table[property]) ?? true;
  const select = (
    option: 'encoding' | 'separator' | 'dateOrder' | 'decimal',
    choices: { value: string; label: string }[],
    apply: (changes: Reading) => unknown,
  ): ReactNode => (
    <NativeSelect
      size="xs"
      label={t(`options.${option}`)}
      data={[{ value: '', label: t('options.detect') }, ...choices]}
      value={reading[option] ?? ''}
      onChange={({ target }) => apply({ [option]: target.value || undefined })}
    />
  );
  const encodings = ['utf-8', ...CODE_PAGES].map((value) => ({ value, label: value }));
  const separators = Object.entries(SEPARATORS).map(([name, value]) => ({
    value,
    label: t(`separators.${name as keyof typeof SEPARATORS}`),
  }));
  const spelled = (values: typeof DATE_ORDERS | typeof DECIMAL_MARKS) =>
    values.map((value) => ({ value, label: t(`choices.${value}`) }));

  return (
    <Group role="group" aria-label={t('options.title')} gap="sm">
      {has('encoding') && select('encoding', encodings, read)}
      {has('separator') && select('separator', separators, read)}
      {draft && select('dateOrder', spelled(DATE_ORDERS), adjust)}
      {draft && select('decimal', spelled(DECIMAL_MARKS), adjust)}
    </Group>
  );
}

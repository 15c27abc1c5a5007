import { Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { parseRange, type Range } from '#shared/audience/range.ts';
import classes from './facets.module.css';

interface Props {
  name: string;
  isDate: boolean;
  range: Range | undefined;
  onChange(range: Range | undefined): void;
}

/** For ends that fall within a bar. What is typed counts on Enter, or on leaving the field. */
export function RangeInputs({ name, isDate, range, onChange }: Props): ReactNode {
  const { t } = useTranslation('audience');
  const [typed, setTyped] = useState<Range<string> | null>(null);
  const ends = { from: String(range?.from ?? ''), to: String(range?.to ?? ''), ...typed };

  function commit(): void {
    if (typed) onChange(parseRange(`${ends.from}..${ends.to}`) ?? undefined);
    setTyped(null);
  }

  return (
    <div className={classes.ends} data-dates={isDate || undefined}>
      {(['from', 'to'] as const).map((end) => (
        <TextInput
          key={end}
          {...(isDate
            ? {
                type: 'date',
                max: '9999-12-31',
                leftSectionWidth: '2.75rem',
                leftSection: (
                  <Text size="xs" c="dimmed">
                    {t(`range.${end}`)}
                  </Text>
                ),
              }
            : { type: 'number', step: 'any' })}
          aria-label={t(`range.${end}Of`, { name })}
          placeholder={t(`range.${end}`)}
          value={ends[end]}
          onChange={({ currentTarget }) => setTyped({ [end]: currentTarget.value })}
          onBlur={commit}
          onKeyDown={({ key }) => key === 'Enter' && commit()}
        />
      ))}
    </div>
  );
}

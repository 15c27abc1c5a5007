import { Radio, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { ImportQuestion } from '#shared/audience/import.ts';
import { formatDate, formatNumber } from '#shell/i18n/format.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import { IN_UTC } from '../wording.ts';

/** Each choice is shown as what it would make of the value in doubt. */
const READINGS: Record<ImportQuestion['option'], (reading: string) => string> = {
  encoding: (words) => words,
  dateOrder: (day) => formatDate(day, { ...IN_UTC, dateStyle: 'long' }),
  decimal: (number) => formatNumber(Number(number), { useGrouping: false }),
};

interface Props {
  question: ImportQuestion;
  onClose(answer?: string): void;
}

export function QuestionDialog({ question, onClose }: Props): ReactNode {
  const { t } = useTranslation('import');
  const { option, file, line, column, text, choices } = question;
  // No default, so that a hasty Enter cannot misread a whole column.
  const [answer, setAnswer] = useState('');

  return (
    <Dialog
      title={t('questionTitle', { name: file })}
      onClose={onClose}
      action={{ label: t('continue'), run: () => onClose(answer), disabled: !answer }}
    >
      <Radio.Group
        label={t(`questions.${option}`, { line, column, text })}
        labelProps={{ fw: 400 }}
        value={answer}
        onChange={setAnswer}
      >
        <Stack gap="xs" mt="sm">
          {choices.map(({ value, reading }, index) => (
            <Radio
              key={value}
              value={value}
              label={READINGS[option](reading)}
              description={t(`choices.${value}`, { defaultValue: value })}
              data-autofocus={index === 0 || undefined}
            />
          ))}
        </Stack>
      </Radio.Group>
    </Dialog>
  );
}

import { Radio, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Condition } from '#shared/audience/condition.ts';
import { TABLE_FORMATS, type TableFormat } from '#shared/files.ts';
import { formatDate } from '#shell/i18n/format.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import { useAsOf } from '../as-of.ts';
import { IN_UTC } from '../wording.ts';

interface Props {
  condition: Condition;
  onClose(format?: TableFormat): void;
}

export function ExportDialog({ condition, onClose }: Props): ReactNode {
  const { t } = useTranslation('segments');
  const asOf = useAsOf();
  const [format, setFormat] = useState<TableFormat>('xlsx');
  const count = useQuery('sitedeck.profiles', { condition, asOf, top: 0 }).value?.total;

  return (
    <Dialog
      title={t('export.title')}
      onClose={onClose}
      action={{ label: t('export.action'), run: () => onClose(format), disabled: count === 0 }}
    >
      <Text role="status">
        {count === undefined ? t('counting') : count === 0 ? t('export.nobody') : t('export.size', { count })}{' '}
        {asOf && t('export.asOf', { day: formatDate(asOf, IN_UTC) })}
      </Text>
      <FormatChoice value={format} onChange={setFormat} />
    </Dialog>
  );
}

export function FormatChoice(props: { value: TableFormat; onChange(format: TableFormat): void }): ReactNode {
  const { t } = useTranslation('segments');
  return (
    <Radio.Group label={t('export.format')} {...props}>
      <Stack gap="xs" mt="xs">
        {TABLE_FORMATS.map((each) => (
          <Radio key={each} value={each} label={t(`export.${each}`)} description={t(`export.${each}Hint`)} />
        ))}
      </Stack>
    </Radio.Group>
  );
}

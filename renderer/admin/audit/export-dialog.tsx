import { Radio, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { AUDIT_FORMATS, type AuditFilter, type AuditFormat } from '#shared/admin/audit.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { Dialog } from '#shell/ui/dialog.tsx';

interface Props {
  filter: AuditFilter;
  onClose(format?: AuditFormat): void;
}

export function ExportDialog({ filter, onClose }: Props): ReactNode {
  const { t } = useTranslation('audit');
  const [format, setFormat] = useState<AuditFormat>('xlsx');
  const count = useQuery('sitedeck.audit', { ...filter, top: 0 }, { fresh: true }).value?.total;

  return (
    <Dialog
      title={t('export.title')}
      onClose={onClose}
      action={{ label: t('export.action'), run: () => onClose(format), disabled: count === 0 }}
    >
      <Text role="status">{count === undefined ? t('export.counting') : t('export.size', { count })}</Text>
      <Radio.Group label={t('export.format')} value={format} onChange={setFormat}>
        <Stack gap="xs" mt="xs">
          {AUDIT_FORMATS.map((each) => (
            <Radio key={each} value={each} label={t(`export.${each}`)} />
          ))}
        </Stack>
      </Radio.Group>
    </Dialog>
  );
}

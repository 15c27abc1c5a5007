import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Refusal } from '#shared/addons/plan.ts';
import { describeRefusal } from '#shared/addons/wording.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import { Sentences } from '../sentences.tsx';
import { say } from '../words.ts';

interface Props {
  title: string;
  refusal: Refusal;
  onClose(): void;
}

export function RefusalDialog({ title, refusal, onClose }: Props): ReactNode {
  const { t } = useTranslation('addons');
  return (
    <Dialog title={title} width="38rem" onClose={onClose}>
      <Sentences tone="danger" sentences={describeRefusal(refusal, say)} />
      <Text c="dimmed">{t('plan.unchanged')}</Text>
    </Dialog>
  );
}

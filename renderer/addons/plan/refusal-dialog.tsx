import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Refusal, WayOut } from '#shared/addons/plan.ts';
import { describeCauses } from '#shared/addons/wording.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import { WaysOut } from '../advice/ways-out.tsx';
import { Sentences } from '../sentences.tsx';
import { say } from '../words.ts';

interface Props {
  title: string;
  refusal: Refusal;
  onClose(chosen?: WayOut): void;
}

export function RefusalDialog({ title, refusal, onClose }: Props): ReactNode {
  const { t } = useTranslation('addons');
  return (
    <Dialog title={title} width="42rem" onClose={onClose}>
      <Sentences tone="danger" sentences={describeCauses(refusal, say)} />
      <Text c="dimmed">{t('plan.unchanged')}</Text>
      {refusal.kind === 'unsolvable' && (
        <WaysOut ways={refusal.waysOut} missing={refusal.missing} onChoose={onClose} />
      )}
    </Dialog>
  );
}

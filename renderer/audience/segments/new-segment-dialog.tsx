import { Checkbox, Text, Textarea, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Condition } from '#shared/audience/condition.ts';
import { SEGMENT_LIMITS, type Segment } from '#shared/audience/segment.ts';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import { useAsOf } from '../as-of.ts';

interface NewSegmentProps {
  suggestedName: string;
  condition: Condition;
  onClose(saved?: Segment): void;
}

export function NewSegmentDialog({ suggestedName, condition, onClose }: NewSegmentProps): ReactNode {
  const { t } = useTranslation('segments');
  const store = useShell().stores.get('sitedeck.segments');
  const [name, setName] = useState(suggestedName);
  const [description, setDescription] = useState('');
  const [isAvailable, setIsAvailable] = useState(false);
  const asOf = useAsOf();
  const count = useQuery('sitedeck.profiles', { condition, asOf, top: 0 }).value?.total;
  const run = (): Promise<void> =>
    store
      .add({
        Name: name,
        Description: description,
        Condition: condition,
        AvailableForPersonalization: isAvailable,
      })
      .then(onClose);

  return (
    <Dialog
      title={t('saveTitle')}
      onClose={onClose}
      action={{ label: t('saveAction'), run, disabled: !name.trim() }}
    >
      <TextInput
        label={t('edit.Name')}
        value={name}
        maxLength={SEGMENT_LIMITS.nameLength}
        data-autofocus
        onFocus={(event) => event.currentTarget.select()}
        onChange={(event) => setName(event.currentTarget.value)}
      />
      <Textarea
        label={t('description')}
        rows={2}
        maxLength={SEGMENT_LIMITS.descriptionLength}
        value={description}
        onChange={(event) => setDescription(event.currentTarget.value)}
      />
      <Checkbox
        label={t('visitorGroups')}
        checked={isAvailable}
        onChange={(event) => setIsAvailable(event.currentTarget.checked)}
      />
      <Text size="xs" c="dimmed">
        {t('saveHint')} {count !== undefined && t(asOf ? 'sizeThen' : 'sizeNow', { count })}
      </Text>
    </Dialog>
  );
}

import { Text, Textarea, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Condition } from '#shared/audience/condition.ts';
import { SEGMENT_LIMITS, type Segment } from '#shared/audience/segment.ts';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { Dialog } from '#shell/ui/dialog.tsx';

interface NewSegmentProps {
  suggestedName: string;
  condition: Condition;
  onClose(saved?: Segment): void;
}

export function NewSegmentDialog({ suggestedName, condition, onClose }: NewSegmentProps): ReactNode {
  const { t } = useTranslation(['audience', 'segments']);
  const store = useShell().stores.get('sitedeck.segments');
  const [name, setName] = useState(suggestedName);
  const [description, setDescription] = useState('');
  const count = useQuery('sitedeck.profiles', { condition, top: 0 }).value?.total;
  const run = (): Promise<void> =>
    store.add({ Name: name, Description: description, Condition: condition }).then(onClose);

  return (
    <Dialog
      title={t('segments:saveTitle')}
      onClose={onClose}
      action={{ label: t('segments:saveAction'), run, disabled: !name.trim() }}
    >
      <NameField value={name} onChange={setName} />
      <Textarea
        label={t('segments:description')}
        rows={2}
        maxLength={SEGMENT_LIMITS.descriptionLength}
        value={description}
        onChange={(event) => setDescription(event.currentTarget.value)}
      />
      <Text size="xs" c="dimmed">
        {t('segments:saveHint')} {count !== undefined && t('segments:sizeNow', { count })}
      </Text>
    </Dialog>
  );
}

export function RenameSegmentDialog({ segment, onClose }: { segment: Segment; onClose(): void }): ReactNode {
  const { t } = useTranslation(['audience', 'segments']);
  const store = useShell().stores.get('sitedeck.segments');
  const [name, setName] = useState(segment.Name);
  const run = (): Promise<void> =>
    store.put({ SegmentId: segment.SegmentId, Name: name }).then(() => onClose());

  return (
    <Dialog
      title={t('segments:renameTitle')}
      onClose={onClose}
      action={{ label: t('segments:renameAction'), run, disabled: !name.trim() }}
    >
      <NameField value={name} onChange={setName} />
    </Dialog>
  );
}

function NameField({ value, onChange }: { value: string; onChange(name: string): void }): ReactNode {
  const { t } = useTranslation(['audience', 'segments']);
  return (
    <TextInput
      label={t('columns.name')}
      value={value}
      maxLength={SEGMENT_LIMITS.nameLength}
      data-autofocus
      onFocus={(event) => event.currentTarget.select()}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}

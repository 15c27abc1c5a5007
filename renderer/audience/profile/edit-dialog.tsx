import { SimpleGrid, TextInput, Title } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { INFO_KEYS, type Profile, profileLabel } from '#shared/audience/profile.ts';
import { useShell } from '#shell/shell-context.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import { changesBetween, draftOf, isBadNumber, nameFault } from './payload-draft.ts';
import { PayloadEditor } from './payload-editor.tsx';

export function EditDialog({ profile, onClose }: { profile: Profile; onClose(): void }): ReactNode {
  const { t } = useTranslation('people');
  const shell = useShell();
  const [typed, setTyped] = useState<Record<string, string>>({});
  const [storedPayload] = useState(() => draftOf(profile.Payload));
  const [payload, setPayload] = useState(storedPayload);
  const inputs = [
    { field: 'Name', label: t('profile.name'), stored: profile.Name },
    ...INFO_KEYS.map((key) => ({
      field: `Info.${key}`,
      label: t(`profile.info.${key}`),
      stored: profile.Info[key],
    })),
    { field: 'ProfileManager', label: t('profile.manager'), stored: profile.ProfileManager },
  ];

  async function run(): Promise<void> {
    const changes = [
      ...Object.entries(typed).map(([field, value]) => ({ field, value })),
      ...changesBetween(storedPayload, payload),
    ];
    if (changes.length > 0) await shell.call('profiles.edit', { ProfileId: profile.ProfileId, changes });
    onClose();
  }

  const disabled = payload.some((field) => nameFault(field, payload) || isBadNumber(field));
  return (
    <Dialog
      title={t('edit.title', { name: profileLabel(profile) })}
      width="44rem"
      onClose={onClose}
      action={{ label: t('edit.action'), run, disabled }}
    >
      <SimpleGrid cols={{ base: 1, xs: 3 }} spacing="sm" verticalSpacing="xs">
        {inputs.map(({ field, label, stored }) => (
          <TextInput
            key={field}
            label={label}
            value={typed[field] ?? stored ?? ''}
            autoComplete="off"
            data-autofocus={field === 'Name' || undefined}
            onChange={(event) => setTyped({ ...typed, [field]: event.currentTarget.value })}
          />
        ))}
      </SimpleGrid>
      <Title order={3} mt="xs">
        {t('profile.payload')}
      </Title>
      <PayloadEditor fields={payload} onChange={setPayload} />
    </Dialog>
  );
}

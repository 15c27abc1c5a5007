import { Checkbox, Stack, Text, TextInput } from '@mantine/core';
import { t } from 'i18next';
import { type ReactNode, useState } from 'react';
import type { ApiKey, NewApiKey } from '#shared/admin/api.ts';
import { KEY_RIGHTS, type KeyRight } from '#shared/permissions.ts';
import type { Command } from '#shell/commands/command.ts';
import { useShell } from '#shell/shell-context.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import { notifySuccess } from '#shell/ui/notices.tsx';
import { Callout } from '#shell/ui/status.tsx';
import { Copyable } from './copyable.tsx';

interface Props {
  copy: Command<string>;
  onClose(): void;
}

/** The key lives in this dialog's state, and in no store. */
export function CreateKeyDialog({ copy, onClose }: Props): ReactNode {
  const shell = useShell();
  const [name, setName] = useState('');
  const [rights, setRights] = useState<KeyRight[]>([]);
  const [made, setMade] = useState<NewApiKey | null>(null);
  if (made) return <NewKeyDialog made={made} copy={copy} onClose={onClose} />;

  const writes = rights.includes('write');
  const toggle = (right: KeyRight): void =>
    setRights(rights.includes(right) ? rights.filter((each) => each !== right) : [...rights, right]);
  const run = async (): Promise<void> => setMade(await shell.call('keys.create', { name, rights }));
  return (
    <Dialog
      title={t('admin:api.keys.createTitle')}
      onClose={onClose}
      action={{ label: t('admin:api.keys.createAction'), run, disabled: !name.trim() || rights.length === 0 }}
    >
      <TextInput
        label={t('admin:api.keys.name')}
        description={t('admin:api.keys.nameHint')}
        value={name}
        maxLength={100}
        data-autofocus
        onChange={(event) => setName(event.currentTarget.value)}
      />
      <Stack component="fieldset" gap="xs" m={0} p={0} bd={0}>
        <Text component="legend" fw={500} p={0} mb="xs">
          {t('admin:api.keys.rights')}
        </Text>
        {KEY_RIGHTS.map((right) => (
          <Checkbox
            key={right}
            label={t(`admin:api.rights.${right}.name`)}
            description={t(`admin:api.rights.${right}.hint`)}
            checked={writes || rights.includes(right)}
            disabled={writes && right !== 'write'}
            onChange={() => toggle(right)}
          />
        ))}
      </Stack>
    </Dialog>
  );
}

function NewKeyDialog({ made, copy, onClose }: Props & { made: NewApiKey }): ReactNode {
  return (
    <Dialog
      title={t('admin:api.keys.madeTitle', { name: made.name })}
      onClose={onClose}
      width="36rem"
      closeOnClickOutside={false}
    >
      {/* Takes the focus from Close, where a second Enter would lose the key. */}
      <Stack gap="sm" tabIndex={-1} data-autofocus style={{ outline: 'none' }}>
        <Callout tone="warning">{t('admin:api.keys.shownOnce')}</Callout>
        <Copyable label={t('admin:api.keys.key')} text={made.key} copy={copy} />
      </Stack>
    </Dialog>
  );
}

export function RevokeKeyDialog({ apiKey, onClose }: { apiKey: ApiKey; onClose(): void }): ReactNode {
  const store = useShell().stores.get('sitedeck.api.keys');
  const { id, name } = apiKey;
  async function run(): Promise<void> {
    await store.remove(id);
    onClose();
    notifySuccess(t('admin:api.keys.revoked', { name }));
  }
  return (
    <Dialog
      title={t('admin:api.keys.revokeTitle', { name })}
      onClose={onClose}
      action={{ label: t('admin:api.keys.revokeAction'), run, isDangerous: true }}
    >
      <Text>{t('admin:api.keys.revokeWarning')}</Text>
    </Dialog>
  );
}

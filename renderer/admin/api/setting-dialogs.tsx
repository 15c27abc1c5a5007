import { NumberInput, TextInput } from '@mantine/core';
import { t } from 'i18next';
import { type ReactNode, useState } from 'react';
import { readOrigin } from '#shared/admin/api.ts';
import { CodedError } from '#shared/errors.ts';
import { useShell } from '#shell/shell-context.ts';
import { Dialog } from '#shell/ui/dialog.tsx';

export function AllowOriginDialog({ onClose }: { onClose(): void }): ReactNode {
  const store = useShell().stores.get('sitedeck.api.origins');
  const [origin, setOrigin] = useState('');
  async function run(): Promise<void> {
    if (!readOrigin(origin)) throw new CodedError('invalid-input', t('admin:api.origins.invalid'));
    await store.add({ origin });
    onClose();
  }
  return (
    <Dialog
      title={t('admin:api.origins.allowTitle')}
      onClose={onClose}
      action={{ label: t('admin:api.origins.allowAction'), run, disabled: !origin.trim() }}
    >
      <TextInput
        label={t('admin:api.origins.origin')}
        description={t('admin:api.origins.originHint')}
        placeholder="https://www.example.com"
        value={origin}
        maxLength={300}
        data-autofocus
        onChange={(event) => setOrigin(event.currentTarget.value)}
      />
    </Dialog>
  );
}

export function PortDialog({ currentPort, onClose }: { currentPort: number; onClose(): void }): ReactNode {
  const store = useShell().stores.get('sitedeck.api.desktop');
  const [typed, setTyped] = useState<string | number>(currentPort);
  const port = Number(typed);
  const run = (): Promise<void> => store.put({ port }).then(() => onClose());
  return (
    <Dialog
      title={t('admin:api.server.portTitle')}
      onClose={onClose}
      action={{ label: t('admin:api.server.portAction'), run, disabled: typed === '' || port > 65_535 }}
    >
      <NumberInput
        label={t('admin:api.server.port')}
        description={t('admin:api.server.portHint')}
        value={typed}
        allowDecimal={false}
        allowNegative={false}
        hideControls
        data-autofocus
        onFocus={(event) => event.currentTarget.select()}
        onChange={setTyped}
      />
    </Dialog>
  );
}

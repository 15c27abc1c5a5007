import { NativeSelect, Textarea } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Erasure } from '#shared/audience/profile.ts';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import { Callout } from '#shell/ui/status.tsx';
import { amountOf } from '../profile/erasure.tsx';

export function AddDialog({ onClose }: { onClose(erasure?: Erasure): void }): ReactNode {
  const { t } = useTranslation('people');
  const shell = useShell();
  const scopes = useQuery('sitedeck.scopes', {}).value?.items ?? [];
  const [form, setForm] = useState<{ text: string; scope: string; atStake?: Erasure }>({
    text: '',
    scope: '',
  });
  const { text, scope, atStake } = form;
  const emails = text.split(/[\n,;]/).filter((email) => email.trim());

  /** Where that would erase something, the first press only says how much. */
  async function run(): Promise<void> {
    const input = { emails, scope: scope || null };
    if (!atStake) {
      const trial = await shell.call('blacklist.add', input, { dryRun: true });
      if (trial.profiles + trial.events > 0) return setForm({ ...form, atStake: trial });
    }
    onClose(await shell.call('blacklist.add', input));
  }

  const label = t(atStake ? 'blacklist.eraseAction' : 'blacklist.addAction');
  return (
    <Dialog
      title={t('blacklist.addTitle')}
      onClose={onClose}
      action={{ label, run, disabled: emails.length === 0, isDangerous: atStake !== undefined }}
    >
      <Textarea
        label={t('blacklist.emails')}
        description={t('blacklist.emailsHint')}
        rows={5}
        value={text}
        spellCheck={false}
        data-autofocus
        onChange={(event) => setForm({ scope, text: event.currentTarget.value })}
      />
      {scopes.length > 1 && (
        <NativeSelect
          label={t('profile.scope')}
          data={[
            { value: '', label: t('blacklist.allScopes') },
            ...scopes.map(({ ScopeId, Description }) => ({
              value: ScopeId,
              label: Description ? `${ScopeId}: ${Description}` : ScopeId,
            })),
          ]}
          value={scope}
          onChange={(event) => setForm({ text, scope: event.currentTarget.value })}
        />
      )}
      {atStake && (
        <Callout tone="danger">
          {t('blacklist.atStake', { amount: amountOf(atStake) })} {t('erase.backups')}
        </Callout>
      )}
    </Dialog>
  );
}

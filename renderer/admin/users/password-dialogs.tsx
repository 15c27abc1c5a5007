import { Text, TextInput } from '@mantine/core';
import { t } from 'i18next';
import { type ReactNode, useState } from 'react';
import { newPasswordSchema, PASSWORD_LENGTH } from '#shared/admin/users.ts';
import { isCoded } from '#shared/errors.ts';
import type { Session } from '#shell/host/session.ts';
import { useShell } from '#shell/shell-context.ts';
import { describeRefusal } from '#shell/sign-in/refusal.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import { notifySuccess } from '#shell/ui/notices.tsx';

export function SetPasswordDialog({ name, onClose }: { name: string; onClose(): void }): ReactNode {
  const { call } = useShell();
  return (
    <PasswordDialog
      title={t('users:password.setTitle', { name })}
      save={(password) => call('users.setPassword', { name, password })}
      onClose={onClose}
    />
  );
}

export function ChangePasswordDialog({ session, onClose }: { session: Session; onClose(): void }): ReactNode {
  const [current, setCurrent] = useState('');
  const save = (password: string): Promise<void> =>
    session.changePassword({ current, password }).catch((error: unknown) => {
      throw new Error(isCoded(error, 'forbidden') ? t('users:password.wrong') : describeRefusal(error));
    });
  return (
    <PasswordDialog title={t('users:password.changeTitle')} save={save} onClose={onClose}>
      <TextInput
        type="password"
        label={t('users:password.current')}
        autoComplete="current-password"
        maxLength={PASSWORD_LENGTH.max}
        data-autofocus
        value={current}
        onChange={(event) => setCurrent(event.currentTarget.value)}
      />
    </PasswordDialog>
  );
}

interface Props {
  title: string;
  save(password: string): Promise<unknown>;
  onClose(): void;
  /** Comes before the new password. */
  children?: ReactNode;
}

function PasswordDialog({ title, save, onClose, children }: Props): ReactNode {
  const [password, setPassword] = useState('');
  const [again, setAgain] = useState('');
  const isReady = newPasswordSchema.safeParse(password).success && again === password;
  async function run(): Promise<void> {
    await save(password);
    onClose();
    notifySuccess(t('users:password.saved'));
  }
  return (
    <Dialog title={title} onClose={onClose} action={{ label: t('users:save'), run, disabled: !isReady }}>
      {children}
      <TextInput
        type="password"
        label={t('users:password.new')}
        description={t('users:password.rule', PASSWORD_LENGTH)}
        autoComplete="new-password"
        maxLength={PASSWORD_LENGTH.max}
        data-autofocus
        value={password}
        onChange={(event) => setPassword(event.currentTarget.value)}
      />
      <TextInput
        type="password"
        label={t('users:password.again')}
        error={!password.startsWith(again) && t('users:password.differ')}
        autoComplete="new-password"
        value={again}
        onChange={(event) => setAgain(event.currentTarget.value)}
      />
      <Text size="xs" c="dimmed">
        {t('users:password.endsOthers')}
      </Text>
    </Dialog>
  );
}

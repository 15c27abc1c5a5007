import { Checkbox, Stack, TextInput } from '@mantine/core';
import { t } from 'i18next';
import { type ReactNode, useState } from 'react';
import { newNameSchema, newPasswordSchema, PASSWORD_LENGTH, type User } from '#shared/admin/users.ts';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { notifySuccess } from '#shell/ui/notices.tsx';
import { NameField } from './name-field.tsx';
import { describeRole, roleTitle } from './words.ts';

/** Adds a user, or changes the roles of `user`. */
export function UserDialog({ user, onClose }: { user?: User; onClose(): void }): ReactNode {
  const shell = useShell();
  const allRoles = useQuery('sitedeck.roles', {});
  const [name, setName] = useState(user?.name ?? '');
  const [roles, setRoles] = useState(user?.roles ?? []);
  const [password, setPassword] = useState('');
  const isReady =
    roles.length > 0 &&
    (user !== undefined || newNameSchema.safeParse(name).success) &&
    (password === '' || newPasswordSchema.safeParse(password).success);

  async function run(): Promise<void> {
    const saved = user
      ? await shell.call('users.save', { name, roles })
      : await shell.call('users.add', { name, roles, password: password || undefined });
    onClose();
    notifySuccess(t(user ? 'users:users.saved' : 'users:users.added', { name: saved.name }));
  }

  return (
    <Dialog
      title={user ? t('users:users.editTitle', { name }) : t('users:users.addTitle')}
      onClose={onClose}
      action={{ label: t(user ? 'users:save' : 'users:users.addAction'), run, disabled: !isReady }}
    >
      {!user && (
        <>
          <NameField hint={t('users:users.nameHint')} value={name} onChange={setName} />
          <TextInput
            type="password"
            label={t('users:password.label')}
            description={t('users:password.optional', PASSWORD_LENGTH)}
            autoComplete="new-password"
            maxLength={PASSWORD_LENGTH.max}
            value={password}
            onChange={(event) => setPassword(event.currentTarget.value)}
          />
        </>
      )}
      <Checkbox.Group size="xs" label={t('users:users.roles')} value={roles} onChange={setRoles}>
        <Loaded from={allRoles}>
          {({ items }) => (
            <Stack gap="xs" mt="0.375rem">
              {items.map((role) => (
                <Checkbox
                  key={role.name}
                  value={role.name}
                  label={roleTitle(role.name)}
                  description={describeRole(role)}
                  disabled={!role.permissions.every(shell.user.can)}
                  data-autofocus={role.name === user?.roles[0] || undefined}
                />
              ))}
            </Stack>
          )}
        </Loaded>
      </Checkbox.Group>
    </Dialog>
  );
}

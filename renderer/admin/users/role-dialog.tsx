import { Checkbox, Input } from '@mantine/core';
import { t } from 'i18next';
import { type ReactNode, useState } from 'react';
import { newNameSchema, ROLE_CHOICES, type Role, type RoleChoice, withImplied } from '#shared/admin/users.ts';
import { useShell } from '#shell/shell-context.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import { notifySuccess } from '#shell/ui/notices.tsx';
import { NameField } from './name-field.tsx';
import classes from './users.module.css';

const choicesAmong = (permissions: readonly string[]): RoleChoice[] =>
  ROLE_CHOICES.filter((choice) => permissions.includes(choice));

/** Makes a role, or changes `role`. */
export function RoleDialog({ role, onClose }: { role?: Role; onClose(): void }): ReactNode {
  const shell = useShell();
  const [name, setName] = useState(role?.name ?? '');
  const [permissions, setPermissions] = useState(choicesAmong(role?.permissions ?? []));

  /** Ticking one ticks what it needs. Unticking one unticks what needs it. */
  const toggle = (choice: RoleChoice): void =>
    setPermissions(
      permissions.includes(choice)
        ? permissions.filter((each) => !withImplied([each]).includes(choice))
        : choicesAmong(withImplied([...permissions, choice])),
    );

  async function run(): Promise<void> {
    const saved = await shell.call(role ? 'roles.save' : 'roles.add', { name, permissions });
    onClose();
    notifySuccess(t('users:roles.saved', { name: saved.name }));
  }

  return (
    <Dialog
      title={role ? t('users:roles.editTitle', { name }) : t('users:roles.addTitle')}
      width="38rem"
      onClose={onClose}
      action={{
        label: t(role ? 'users:save' : 'users:roles.addAction'),
        run,
        disabled: !newNameSchema.safeParse(name).success,
      }}
    >
      {!role && <NameField hint={t('users:roles.nameHint')} value={name} onChange={setName} />}
      <fieldset className={classes.choices}>
        <Input.Label component="legend" size="xs" p={0}>
          {t('users:roles.permissions')}
        </Input.Label>
        {ROLE_CHOICES.map((choice) => (
          <Checkbox
            key={choice}
            label={t(`users:permissions.${choice}`)}
            description={t(`users:permissionHints.${choice}`)}
            checked={permissions.includes(choice)}
            disabled={!shell.user.can(choice)}
            data-autofocus={choice === ROLE_CHOICES.find(shell.user.can) || undefined}
            onChange={() => toggle(choice)}
          />
        ))}
      </fieldset>
    </Dialog>
  );
}

import { t } from 'i18next';
import { KeyRound, Pencil, Plus, Trash2, UserCheck, UserX } from 'lucide-react';
import type { Role, User } from '#shared/admin/users.ts';
import { Command } from '#shell/commands/command.ts';
import type { Shell } from '#shell/shell.ts';
import { notifySuccess } from '#shell/ui/notices.tsx';
import { confirm } from './confirm.tsx';
import { SetPasswordDialog } from './password-dialogs.tsx';
import { RoleDialog } from './role-dialog.tsx';
import { endSignInCommand } from './sign-in-table.tsx';
import { UserDialog } from './user-dialog.tsx';

export const USERS_PATH = '/admin/users';

export interface WithCommands {
  commands: ReturnType<typeof userCommands>;
}

/** A user in the table, with what the other rows mean for their buttons. */
export interface UserRow extends User {
  isLastAdministrator: boolean;
  /** Has a permission that the viewer lacks. */
  outranks: boolean;
}

export function userCommands(shell: Shell) {
  const { dialogs, user, router, call } = shell;
  const managing = { dependsOn: [user], isAvailable: () => user.can('users.manage') };
  const whyNotChange = ({ outranks }: UserRow): string | null => (outranks ? t('users:beyondYou') : null);
  const whyNotEnd = (row: UserRow): string | null =>
    whyNotChange(row) ?? (row.isLastAdministrator ? t('users:users.lastAdministrator') : null);
  const whyNotRole = ({ permissions }: Role): string | null =>
    permissions.every(user.can) ? null : t('users:beyondYou');
  const forCustom = { isAvailable: (role?: Role) => !role?.isBuiltIn };

  return {
    addUser: new Command({
      ...managing,
      id: 'admin.addUser',
      label: () => t('users:users.add'),
      icon: Plus,
      execute() {
        router.navigate(USERS_PATH);
        void dialogs.open((close) => <UserDialog onClose={close} />);
      },
    }),
    editUser: new Command<UserRow>({
      id: 'admin.editUser',
      label: (row) => t('users:users.edit', { name: row?.name }),
      icon: Pencil,
      whyNot: whyNotChange,
      execute: (row) => void dialogs.open((close) => <UserDialog user={row} onClose={close} />),
    }),
    setPassword: new Command<UserRow>({
      id: 'admin.setPassword',
      label: (row) => t('users:password.set', { name: row?.name }),
      icon: KeyRound,
      whyNot: whyNotChange,
      execute: ({ name }) => void dialogs.open((close) => <SetPasswordDialog name={name} onClose={close} />),
    }),
    disableUser: new Command<UserRow>({
      id: 'admin.disableUser',
      label: (row) => t('users:users.disable', { name: row?.name }),
      icon: UserX,
      whyNot: whyNotEnd,
      execute: ({ name }) =>
        confirm(dialogs, {
          title: t('users:users.disableTitle', { name }),
          warning: t('users:users.disableWarning'),
          action: t('users:users.disableAction'),
          async run() {
            await call('users.save', { name, isDisabled: true });
            notifySuccess(t('users:users.wasDisabled', { name }));
          },
        }),
    }),
    enableUser: new Command<UserRow>({
      id: 'admin.enableUser',
      label: (row) => t('users:users.enable', { name: row?.name }),
      icon: UserCheck,
      whyNot: whyNotChange,
      async execute({ name }) {
        await call('users.save', { name, isDisabled: false });
        notifySuccess(t('users:users.wasEnabled', { name }));
      },
    }),
    removeUser: new Command<UserRow>({
      id: 'admin.removeUser',
      label: (row) => t('users:users.remove', { name: row?.name }),
      icon: Trash2,
      whyNot: whyNotEnd,
      execute: ({ name }) =>
        confirm(dialogs, {
          title: t('users:users.removeTitle', { name }),
          warning: t('users:users.removeWarning'),
          action: t('users:remove'),
          async run() {
            await call('users.remove', { name });
            notifySuccess(t('users:removed', { name }));
          },
        }),
    }),

    addRole: new Command({
      ...managing,
      id: 'admin.addRole',
      label: () => t('users:roles.add'),
      icon: Plus,
      execute() {
        router.navigate(USERS_PATH);
        void dialogs.open((close) => <RoleDialog onClose={close} />);
      },
    }),
    editRole: new Command<Role>({
      ...forCustom,
      id: 'admin.editRole',
      label: (role) => t('users:roles.edit', { name: role?.name }),
      icon: Pencil,
      whyNot: whyNotRole,
      execute: (role) => void dialogs.open((close) => <RoleDialog role={role} onClose={close} />),
    }),
    removeRole: new Command<Role>({
      ...forCustom,
      id: 'admin.removeRole',
      label: (role) => t('users:roles.remove', { name: role?.name }),
      icon: Trash2,
      whyNot: (role) => whyNotRole(role) ?? (role.users > 0 ? t('users:roles.inUse') : null),
      execute: ({ name }) =>
        confirm(dialogs, {
          title: t('users:roles.removeTitle', { name }),
          warning: t('users:roles.removeWarning'),
          action: t('users:remove'),
          async run() {
            await call('roles.remove', { name });
            notifySuccess(t('users:removed', { name }));
          },
        }),
    }),

    endSignIn: endSignInCommand(shell, 'signIns.revoke'),
  };
}

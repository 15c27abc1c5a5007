import { Group, Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Role, User } from '#shared/admin/users.ts';
import { ADMINISTRATOR } from '#shared/permissions.ts';
import { formatDateTime, formatNumber } from '#shell/i18n/format.ts';
import { useUser } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { StatusBadge } from '#shell/ui/status.tsx';
import { TableHead } from '#shell/ui/table-head.tsx';
import { Section, ViewBody, ViewHeader } from '#shell/ui/view-frame.tsx';
import type { UserRow, WithCommands } from './commands.tsx';
import { SignInTable } from './sign-in-table.tsx';
import classes from './users.module.css';
import { describeRole, roleTitle } from './words.ts';

export function UsersView({ commands }: WithCommands): ReactNode {
  const { t } = useTranslation('users');
  const users = useQuery('sitedeck.users', {});
  const roles = useQuery('sitedeck.roles', {});
  const signIns = useQuery('sitedeck.signins', {}, { fresh: true });
  return (
    <>
      <ViewHeader title={t('title')} description={t('hint')} />
      <ViewBody>
        <Section
          title={t('users.title')}
          description={t('users.hint')}
          actions={<CommandButton command={commands.addUser} look="primary" />}
        >
          <Loaded from={users}>
            {({ items }) => <UserTable users={items} roles={roles.value?.items ?? []} commands={commands} />}
          </Loaded>
        </Section>
        <Section
          title={t('roles.title')}
          description={t('roles.hint')}
          actions={<CommandButton command={commands.addRole} />}
        >
          <Loaded from={roles}>{({ items }) => <RoleTable roles={items} commands={commands} />}</Loaded>
        </Section>
        <Section title={t('signIns.title')} description={t('signIns.hint')}>
          <Loaded from={signIns}>
            {({ items }) =>
              items.length > 0 ? (
                <SignInTable signIns={items} end={commands.endSignIn} withUsers />
              ) : (
                <Text c="dimmed">{t('signIns.none')}</Text>
              )
            }
          </Loaded>
        </Section>
      </ViewBody>
    </>
  );
}

function UserTable({ users, roles, commands }: WithCommands & { users: User[]; roles: Role[] }): ReactNode {
  const { t } = useTranslation('users');
  const viewer = useUser();
  const administrators = users.filter((user) => user.roles.includes(ADMINISTRATOR) && !user.isDisabled);
  const beyondViewer = roles.filter((role) =>
    role.permissions.some((each) => !viewer.permissions.includes(each)),
  );
  const rows = users.map(
    (user): UserRow => ({
      ...user,
      isLastAdministrator: administrators.length === 1 && administrators.includes(user),
      outranks: beyondViewer.some(({ name }) => user.roles.includes(name)),
    }),
  );
  return (
    <Table className={classes.table}>
      <TableHead
        columns={[t('name'), t('users.roles'), t('users.state'), t('users.lastSignIn')]}
        withButtons
      />
      <Table.Tbody>
        {rows.map((row) => (
          <Table.Tr key={row.name}>
            <Table.Td>
              <Group gap="0.375rem">
                <span className={classes.name}>{row.name}</span>
                {row.name === viewer.name && <StatusBadge tone="accent">{t('users.you')}</StatusBadge>}
                {row.isOwner && <StatusBadge>{t('users.owner')}</StatusBadge>}
              </Group>
            </Table.Td>
            <Table.Td>{row.roles.map(roleTitle).join(', ')}</Table.Td>
            <Table.Td>
              <UserState user={row} />
            </Table.Td>
            <Table.Td>{row.lastSignInAt ? formatDateTime(row.lastSignInAt) : t('users.never')}</Table.Td>
            <Table.Td className={classes.buttons}>
              <CommandButton command={commands.editUser} model={row} look="icon" />
              <CommandButton command={commands.setPassword} model={row} look="icon" />
              <CommandButton
                command={row.isDisabled ? commands.enableUser : commands.disableUser}
                model={row}
                look="icon"
              />
              <CommandButton command={commands.removeUser} model={row} look="icon" />
            </Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

function UserState({ user }: { user: User }): ReactNode {
  const { t } = useTranslation('users');
  if (user.isDisabled) return <StatusBadge tone="danger">{t('users.disabled')}</StatusBadge>;
  if (user.hasPassword) return <StatusBadge tone="success">{t('users.active')}</StatusBadge>;
  return <StatusBadge tone={user.isOwner ? 'neutral' : 'warning'}>{t('users.noPassword')}</StatusBadge>;
}

function RoleTable({ roles, commands }: WithCommands & { roles: Role[] }): ReactNode {
  const { t } = useTranslation('users');
  return (
    <Table className={classes.table}>
      <TableHead columns={[t('name'), t('roles.permissions'), t('roles.users')]} withButtons />
      <Table.Tbody>
        {roles.map((role) => (
          <Table.Tr key={role.name}>
            <Table.Td>
              <Group gap="0.375rem">
                <span className={classes.name}>{roleTitle(role.name)}</span>
                {role.isBuiltIn && <StatusBadge>{t('roles.builtIn')}</StatusBadge>}
              </Group>
            </Table.Td>
            <Table.Td>{describeRole(role)}</Table.Td>
            <Table.Td>{formatNumber(role.users)}</Table.Td>
            <Table.Td className={classes.buttons}>
              <CommandButton command={commands.editRole} model={role} look="icon" />
              <CommandButton command={commands.removeRole} model={role} look="icon" />
            </Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

import { Group, Table } from '@mantine/core';
import { t } from 'i18next';
import { LogOut } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SignIn } from '#shared/admin/sign-ins.ts';
import { Command } from '#shell/commands/command.ts';
import { formatDateTime } from '#shell/i18n/format.ts';
import type { Shell } from '#shell/shell.ts';
import { useUser } from '#shell/shell-context.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { notifySuccess } from '#shell/ui/notices.tsx';
import { StatusBadge } from '#shell/ui/status.tsx';
import { TableHead } from '#shell/ui/table-head.tsx';
import classes from './users.module.css';
import { describeBrowser } from './words.ts';

export function endSignInCommand(
  { call, user }: Shell,
  channel: 'signIns.revoke' | 'account.signOut',
): Command<SignIn> {
  return new Command<SignIn>({
    id: `admin.${channel}`,
    label: (signIn) => t('users:signIns.end', { name: signIn?.user, address: signIn?.address }),
    icon: LogOut,
    // This browser's own ends with Sign out, which first saves what is being edited.
    isAvailable: (signIn) => signIn?.id !== user.current().signIn,
    async execute({ id }) {
      await call(channel, { id });
      notifySuccess(t('users:signIns.ended'));
    },
  });
}

interface Props {
  signIns: SignIn[];
  end: Command<SignIn>;
  withUsers?: boolean;
}

export function SignInTable({ signIns, end, withUsers }: Props): ReactNode {
  const current = useUser().signIn;
  const columns = (['user', 'browser', 'address', 'lastSeen'] as const).map((each) =>
    t(`users:signIns.${each}`),
  );
  return (
    <Table className={classes.table}>
      <TableHead columns={columns.slice(withUsers ? 0 : 1)} withButtons />
      <Table.Tbody>
        {signIns.map((signIn) => (
          <Table.Tr key={signIn.id}>
            {withUsers && <Table.Td className={classes.name}>{signIn.user}</Table.Td>}
            <Table.Td>
              <Group gap="0.375rem">
                {describeBrowser(signIn.agent)}
                {signIn.id === current && (
                  <StatusBadge tone="accent">{t('users:signIns.thisBrowser')}</StatusBadge>
                )}
                {signIn.method === 'link' && <StatusBadge>{t('users:signIns.byLink')}</StatusBadge>}
              </Group>
            </Table.Td>
            <Table.Td>{signIn.address}</Table.Td>
            <Table.Td>{formatDateTime(signIn.lastSeenAt)}</Table.Td>
            <Table.Td className={classes.buttons}>
              <CommandButton command={end} model={signIn} look="icon" />
            </Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

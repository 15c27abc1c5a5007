import { t } from 'i18next';
import { KeyRound, LogOut, MonitorSmartphone } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SignIn } from '#shared/admin/sign-ins.ts';
import { Command } from '#shell/commands/command.ts';
import type { Session } from '#shell/host/session.ts';
import type { Shell } from '#shell/shell.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { startAfresh } from '#shell/workspace/reopen.tsx';
import { confirm } from './confirm.tsx';
import { ChangePasswordDialog, SetPasswordDialog } from './password-dialogs.tsx';
import { endSignInCommand, SignInTable } from './sign-in-table.tsx';

/** What every user of a served console can do about their own account, in the order of the user menu. */
export function accountCommands(shell: Shell, session: Session): { command: Command; textKey: string }[] {
  const { dialogs, user, unsaved, stores } = shell;
  const endSignIn = endSignInCommand(shell, 'account.signOut');

  async function changePassword(): Promise<void> {
    const { name, signIn } = user.current();
    const { items } = await stores.get('sitedeck.account.signins').query({}).read();
    // Whoever came by the printed link may have no password yet, or have forgotten it.
    const isByLink = items.some(({ id, method }) => id === signIn && method === 'link');
    void dialogs.open((close) =>
      isByLink ? (
        <SetPasswordDialog name={name} onClose={close} />
      ) : (
        <ChangePasswordDialog session={session} onClose={close} />
      ),
    );
  }

  async function signOut(): Promise<void> {
    await session.signOut();
    unsaved.giveUp();
    startAfresh();
  }

  async function signOutIfSaved(): Promise<void> {
    if (await unsaved.save()) return signOut();
    confirm(dialogs, {
      title: t('users:signIns.unsavedTitle'),
      warning: t('users:signIns.unsavedWarning'),
      action: t('users:signIns.signOut'),
      run: signOut,
    });
  }

  const showSignIns = (): void =>
    void dialogs.open((close) => <OwnSignInsDialog end={endSignIn} onClose={close} />);

  return (
    [
      ['account.changePassword', 'users:password.change', KeyRound, changePassword],
      ['account.signIns', 'users:signIns.own', MonitorSmartphone, showSignIns],
      ['account.signOut', 'users:signIns.signOut', LogOut, signOutIfSaved],
    ] as const
  ).map(([id, textKey, icon, execute]) => ({
    textKey,
    command: new Command({ id, label: () => t(textKey), icon, execute }),
  }));
}

function OwnSignInsDialog({ end, onClose }: { end: Command<SignIn>; onClose(): void }): ReactNode {
  const signIns = useQuery('sitedeck.account.signins', {}, { fresh: true });
  return (
    <Dialog title={t('users:signIns.ownTitle')} onClose={onClose} width="42rem">
      <Loaded from={signIns}>{({ items }) => <SignInTable signIns={items} end={end} />}</Loaded>
    </Dialog>
  );
}

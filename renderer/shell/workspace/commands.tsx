import { t } from 'i18next';
import { ArrowLeftRight, FolderOpen, FolderPlus, Sparkles, X } from 'lucide-react';
import type { RecentWorkspace } from '#shared/admin/workspace.ts';
import { type Dispose, disposeAll } from '#shared/emitter.ts';
import { Command } from '../commands/command.ts';
import { CommandKeys } from '../commands/command-registry.ts';
import { CommandProvider } from '../commands/providers.ts';
import type { Shell, ShellModule } from '../shell.ts';
import { NewWorkspaceDialog, OpenWorkspaceDialog } from './dialogs.tsx';
import { openWorkspace } from './switching.tsx';

export const NEW_WORKSPACE = 'shell.newWorkspace';
export const OPEN_WORKSPACE = 'shell.openWorkspace';

export const workspacesModule: ShellModule = (shell) => {
  const { commands, dialogs, host, stores, user } = shell;
  const forOwner = { dependsOn: [user], isAvailable: () => user.can('workspaces.switch') };

  const create = new Command({
    ...forOwner,
    id: NEW_WORKSPACE,
    label: () => t('workspaces.create.command'),
    icon: FolderPlus,
    execute: () => void dialogs.open((close) => <NewWorkspaceDialog onClose={close} />),
  });
  const open = new Command({
    ...forOwner,
    id: OPEN_WORKSPACE,
    label: () => t('workspaces.open.command'),
    icon: FolderOpen,
    async execute() {
      if (!host.desktop) return void dialogs.open((close) => <OpenWorkspaceDialog onClose={close} />);
      const folder = await host.desktop.chooseFolder();
      if (folder) await openWorkspace(shell, folder);
    },
  });
  const openSample = new Command({
    ...forOwner,
    id: 'shell.openSample',
    label: () => t('workspaces.openSample'),
    icon: Sparkles,
    async execute() {
      const { items } = await stores.get('sitedeck.workspaces').query({}).read();
      const sample = items.find(({ isSample }) => isSample);
      if (sample) await openWorkspace(shell, sample.folder, sample.name);
    },
  });

  return [
    stores.create('sitedeck.workspaces'),
    commands.register(CommandKeys.workspaceMenu, create, open),
    commands.register(CommandKeys.welcome, openSample, open),
    provideRecent(shell),
  ];
};

export function switchCommand(shell: Shell, { folder, name, isMissing }: RecentWorkspace): Command {
  return new Command({
    id: `shell.switchWorkspace:${folder}`,
    label: () => t('workspaces.switchTo', { name }),
    icon: ArrowLeftRight,
    whyNot: () => (isMissing ? t('workspaces.missingWhy', { folder }) : null),
    execute: () => openWorkspace(shell, folder, name),
  });
}

export function forgetCommand(shell: Shell, { folder, name }: RecentWorkspace): Command {
  return new Command({
    id: `shell.forgetWorkspace:${folder}`,
    label: () => t('workspaces.forget', { name }),
    icon: X,
    async execute() {
      await shell.call('workspaces.forget', { folder });
      shell.stores.apply({ store: 'sitedeck.workspaces', op: 'reload' });
    },
  });
}

/** Keeps a command for each of the other recent workspaces, for the palette and the native menu. */
function provideRecent(shell: Shell): Dispose {
  if (!shell.user.can('workspaces.switch')) return () => {};
  const recent = shell.stores.get('sitedeck.workspaces').query({});
  const provider = new CommandProvider();
  let removeCurrent: Dispose | undefined;
  const refill = (): void => {
    const others = recent.snapshot().value?.items.filter(({ isOpen }) => !isOpen) ?? [];
    removeCurrent?.();
    removeCurrent = provider.add(...others.map((workspace) => switchCommand(shell, workspace)));
  };
  // Another window or the command line may have changed the list, or a disk may be back.
  addEventListener('focus', recent.reload);
  return disposeAll([
    () => removeEventListener('focus', recent.reload),
    recent.subscribe(refill),
    shell.commands.registerProvider(CommandKeys.recentWorkspaces, provider),
  ]);
}

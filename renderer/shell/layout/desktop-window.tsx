import { useEffect, useEffectEvent } from 'react';
import { useTranslation } from 'react-i18next';
import type { DesktopBridge, DesktopEvent, NativeCommand, Presentation } from '#shared/desktop.ts';
import type { MenuNode } from '#shared/menu.ts';
import type { AnyCommand } from '../commands/command.ts';
import { CommandKeys } from '../commands/command-registry.ts';
import { useCommands, useCommandUpdates } from '../commands/hooks.ts';
import { pickPath } from '../host/desktop-host.ts';
import { activateMenuItem } from '../menu/activate.ts';
import { flattenMenu } from '../menu/build-menu.ts';
import { useShell, useUser } from '../shell-context.ts';
import { notifyError } from '../ui/notices.tsx';

/** Draws nothing: tells the desktop window what its native menu holds, and acts on what the window sends. */
export function DesktopWindow({ bridge, menu }: { bridge: DesktopBridge<File>; menu: MenuNode[] }): null {
  const { t } = useTranslation();
  const shell = useShell();
  const fileCommands = useCommands(CommandKeys.fileMenu);
  const viewCommands = useCommands(CommandKeys.viewMenu);
  const workspaceCommands = useCommands(CommandKeys.workspaceMenu);
  const recentWorkspaces = useCommands(CommandKeys.recentWorkspaces);
  useCommandUpdates([...workspaceCommands, ...recentWorkspaces, ...fileCommands, ...viewCommands]);

  const onEvent = useEffectEvent((event: DesktopEvent): void => {
    if (event.type === 'files') void shell.files.open(event.paths.map(pickPath));
    // The native menu stays usable behind a dialog, unlike the bar.
    if (shell.dialogs.isOpen) return;
    const command = event.type === 'command' && shell.commands.find(event.id);
    const node = event.type === 'menu' && flattenMenu(menu).find(({ path }) => path === event.path);
    if (command) void shell.run(command);
    if (node) activateMenuItem(shell, node);
  });
  useEffect(() => bridge.onEvent((event) => onEvent(event)), [bridge]);

  // As text, so that the window hears only of real changes.
  const presentation = JSON.stringify({
    menu,
    workspaceCommands: workspaceCommands.flatMap(toNative),
    recentWorkspaces: recentWorkspaces.flatMap(toNative),
    fileCommands: fileCommands.flatMap(toNative),
    viewCommands: viewCommands.flatMap(toNative),
    labels: t('nativeMenu', { returnObjects: true }),
    theme: useUser().theme,
  } satisfies Presentation);
  useEffect(() => void bridge.present(JSON.parse(presentation)).catch(notifyError), [bridge, presentation]);
  return null;
}

function toNative(command: AnyCommand): NativeCommand[] {
  const { label, canExecute, isAvailable } = command.state();
  return isAvailable
    ? [{ id: command.id, label, enabled: canExecute, shortcut: command.shortcut ?? null }]
    : [];
}

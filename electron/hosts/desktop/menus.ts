import type { ContextMenuParams, MenuItemConstructorOptions } from 'electron';
import type { DesktopEvent, NativeCommand, Presentation } from '#shared/desktop.ts';
import type { MenuNode } from '#shared/menu.ts';
import type { Texts } from './texts.ts';

type Item = MenuItemConstructorOptions;
type RoleLabels = Texts['roles'];
type Send = (event: DesktopEvent) => void;

/** The menu bar: the usual menus of the platform, around the console's own global menu. */
export function applicationMenu(presentation: Presentation, roleLabels: RoleLabels, send: Send): Item[] {
  const { menu, labels, workspaceCommands, recentWorkspaces, fileCommands, viewCommands } = presentation;
  const isMac = process.platform === 'darwin';
  const roles = (...names: (keyof RoleLabels)[]): Item[] =>
    names.map((role) => ({ role, label: roleLabels[role] }));
  const commands = (list: NativeCommand[]): Item[] => list.map((command) => commandItem(command, send));

  const appMenu: Item = {
    role: 'appMenu',
    submenu: grouped(roles('about'), roles('services'), roles('hide', 'hideOthers', 'unhide'), roles('quit')),
  };
  const windowMenu: Item = { role: 'windowMenu', label: labels.window, submenu: roles('minimize', 'zoom') };
  const recent =
    recentWorkspaces.length > 0 ? [{ label: labels.recent, submenu: commands(recentWorkspaces) }] : [];
  const sections = ['left', 'right'].flatMap((side) => menu.filter(({ alignment }) => alignment === side));
  return [
    ...(isMac ? [appMenu] : []),
    {
      label: labels.file,
      submenu: grouped(
        [...commands(workspaceCommands), ...recent],
        commands(fileCommands),
        roles(isMac ? 'close' : 'quit'),
      ),
    },
    {
      label: labels.edit,
      submenu: grouped(roles('undo', 'redo'), roles('cut', 'copy', 'paste'), roles('selectAll')),
    },
    {
      label: labels.view,
      submenu: grouped(
        commands(viewCommands),
        roles('resetZoom', 'zoomIn', 'zoomOut', 'togglefullscreen'),
        roles('reload', 'toggleDevTools'),
      ),
    },
    ...sections.map((node) => submenuOf(node, send)),
    ...(isMac ? [windowMenu] : []),
  ];
}

/** For a right click in a text field or on selected text. Empty anywhere else. */
export function textMenu(click: ContextMenuParams, labels: RoleLabels): Item[] {
  const { isEditable, selectionText, editFlags: can } = click;
  const item = (role: keyof RoleLabels, enabled: boolean): Item => ({ role, label: labels[role], enabled });
  if (!isEditable) return selectionText ? [item('copy', can.canCopy)] : [];
  return grouped(
    [item('undo', can.canUndo), item('redo', can.canRedo)],
    [item('cut', can.canCut), item('copy', can.canCopy), item('paste', can.canPaste)],
    [item('selectAll', can.canSelectAll)],
  );
}

/** A native submenu cannot be chosen itself, so a node that leads somewhere is repeated inside it. */
function submenuOf(node: MenuNode, send: Send): Item {
  const own = node.url || node.command ? [destinationItem(node, send)] : [];
  const below = node.children.map((child) =>
    child.children.length > 0 ? submenuOf(child, send) : destinationItem(child, send),
  );
  return { label: literal(node.text), submenu: grouped(own, below) };
}

function destinationItem({ path, text, selected, children }: MenuNode, send: Send): Item {
  const checked = selected && !children.some((child) => child.selected);
  return {
    label: literal(text),
    ...(checked && { type: 'checkbox', checked }),
    click(item) {
      // Electron has just flipped the mark, which only the page may move.
      item.checked = checked;
      send({ type: 'menu', path });
    },
  };
}

function commandItem({ id, label, enabled, shortcut }: NativeCommand, send: Send): Item {
  const accelerator = shortcut && acceleratorOf(shortcut);
  return {
    label: literal(label),
    enabled,
    // The page acts on the keys, and the menu only shows them. macOS offers them to the page first.
    ...(accelerator && { accelerator, registerAccelerator: false }),
    click: () => send({ type: 'command', id }),
  };
}

/** Null for plain keys and sequences, which a native menu would take away from text fields. */
function acceleratorOf(shortcut: string): string | null {
  if (!/^(mod\+(alt\+)?(shift\+)?([!-*,-~]|enter|arrow(left|right|up|down))|f\d\d?)$/.test(shortcut))
    return null;
  return shortcut
    .replace('mod', 'CmdOrCtrl')
    .replace('arrow', '')
    .replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}

/** A single `&` would mark an access key and vanish. */
function literal(text: string): string {
  return text.replaceAll('&', '&&');
}

function grouped(...groups: Item[][]): Item[] {
  return groups
    .filter((group) => group.length > 0)
    .flatMap((group, index): Item[] => (index === 0 ? group : [{ type: 'separator' }, ...group]));
}

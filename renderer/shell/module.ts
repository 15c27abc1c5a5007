import { t } from 'i18next';
import { MenuPaths, SortIndex } from '#shared/menu.ts';
import { CommandKeys } from './commands/command-registry.ts';
import { shortcutSheetCommand } from './commands/shortcut-sheet.tsx';
import { openFileCommand } from './files/open-file-command.ts';
import { HOME_PATH } from './home/home.ts';
import { HomeView } from './home/home-view.tsx';
import { focusCommands } from './layout/focus-commands.ts';
import { historyCommands, provideViewCommands } from './navigation/commands.ts';
import { paletteCommand } from './palette/palette-command.tsx';
import { RecentContexts } from './palette/recent-contexts.ts';
import type { ShellModule } from './shell.ts';
import { themeCommands } from './theme/commands.ts';
import { workspacesModule } from './workspace/commands.tsx';

/** The shell's own commands and menu items, registered as any other module's are. */
export const shellModule: ShellModule = (shell) => {
  const { commands, menu, user } = shell;
  const recents = new RecentContexts();
  const themes = themeCommands(user);
  const shortcutSheet = shortcutSheetCommand(shell);
  const openFile = openFileCommand(shell.files);

  return [
    shell.context.subscribe(() => recents.visit(shell.context.currentContext)),
    ...workspacesModule(shell),
    shell.views.add({
      path: HOME_PATH,
      menuPath: '/global/home',
      title: () => t('home.title'),
      component: HomeView,
      permission: 'console.use',
      shortcut: 'g h',
    }),
    provideViewCommands(shell),
    commands.register(CommandKeys.fileMenu, openFile),
    commands.register(CommandKeys.globalToolbar, openFile),
    commands.register(
      CommandKeys.viewMenu,
      paletteCommand(shell, recents),
      ...historyCommands(shell),
      shortcutSheet,
    ),
    commands.register(CommandKeys.general, ...themes, ...focusCommands()),

    menu.addProvider({
      subscribe: user.subscribe,
      items: () => [
        { path: MenuPaths.user, kind: 'dropdown', text: user.current().name, sortIndex: SortIndex.last },
      ],
    }),
    menu.add(
      { path: `${MenuPaths.user}/theme`, kind: 'dropdown', textKey: 'shell:theme.title' },
      ...themes.map(({ id }) => ({
        path: `${MenuPaths.user}/theme/${id}`,
        textKey: `shell:${id.replace('shell.', '')}`,
        command: id,
      })),
      { path: `${MenuPaths.user}/shortcuts`, textKey: 'shell:shortcuts.title', command: shortcutSheet.id },
    ),
  ];
};

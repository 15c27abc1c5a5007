import { t } from 'i18next';
import { CommandKeys } from '#shell/commands/command-registry.ts';
import type { ShellModule } from '#shell/shell.ts';
import type texts from '../../../resources/locales/en/addons-console.json';
import { ADDON_COMMANDS } from '../commands.ts';
import { consoleCommands } from './commands.tsx';
import { AddonRuntime } from './host/runtime.ts';
import { OverviewView } from './ui/overview-view.tsx';
import { provideRuntime } from './ui/use-runtime.ts';

declare module '#shell/i18n/namespaces.ts' {
  interface Namespaces {
    'addons-console': typeof texts;
  }
}

const PATH = '/addons/console';
const MENU_PATH = '/global/addons/console';

/** Runs the console parts of add-ons. */
export const addonConsoleModule: ShellModule = (shell) => {
  const runtime = new AddonRuntime(shell);
  const commands = consoleCommands(shell, runtime);
  const { enable, disable, restart, unload, develop, leaveSafeMode } = commands;
  return [
    provideRuntime(shell, { runtime, commands }),
    shell.commands.register(ADDON_COMMANDS, enable, disable, restart, unload),
    shell.commands.register(CommandKeys.general, develop),
    shell.commands.register(CommandKeys.globalToolbar, leaveSafeMode),
    shell.menu.add({ path: MENU_PATH, textKey: 'addons-console:overview.title', url: PATH, sortIndex: 120 }),
    shell.views.add({
      path: PATH,
      menuPath: MENU_PATH,
      title: () => t('addons-console:overview.title'),
      component: OverviewView,
      permission: 'addons.read',
    }),
    runtime.start(),
  ];
};

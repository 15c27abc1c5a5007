import { t } from 'i18next';
import { createElement, lazy } from 'react';
import { PACKAGE_CONTEXT } from '#shared/addons/package.ts';
import { CommandKeys } from '#shell/commands/command-registry.ts';
import type { ShellModule } from '#shell/shell.ts';
import type texts from '../../resources/locales/en/addons.json';
import { UPGRADE_PATH } from './advice/upgrade-path.ts';
import { ADDON_COMMANDS, createCommands, SITE_COMMANDS } from './commands.ts';
import { HISTORY_PATH, historyCommands } from './history/commands.ts';
import { homeModule } from './home/module.ts';
import { paletteSearch, siteMenuProvider } from './providers.ts';
import { ADDON_STORES } from './refresh.ts';

const UpgradeView = lazy(async () => ({ default: (await import('./advice/upgrade-view.tsx')).UpgradeView }));
const FeedsView = lazy(async () => ({ default: (await import('./feeds-view.tsx')).FeedsView }));
const HistoryView = lazy(async () => ({ default: (await import('./history/history-view.tsx')).HistoryView }));
const SiteView = lazy(async () => ({ default: (await import('./site-view.tsx')).SiteView }));
const StoreView = lazy(async () => ({ default: (await import('./store/store-view.tsx')).StoreView }));

declare module '#shell/i18n/namespaces.ts' {
  interface Namespaces {
    addons: typeof texts;
  }
}

export const addonsModule: ShellModule = (shell) => {
  const commands = createCommands(shell);
  const upkeep = historyCommands(shell);
  const permission = 'addons.read';
  return [
    shell.stores.create(...ADDON_STORES),
    shell.commands.register(
      ADDON_COMMANDS,
      commands.install,
      commands.update,
      commands.repair,
      commands.remove,
    ),
    shell.commands.register(
      CommandKeys.general,
      commands.installFromFile,
      commands.addFeed,
      commands.attach,
      commands.updateAll,
      commands.saveLock,
      commands.reproduce,
      commands.refresh,
    ),
    shell.commands.register(SITE_COMMANDS, commands.detach),
    shell.commands.register(CommandKeys.general, ...Object.values(upkeep)),
    shell.files.openers.add(commands.opener, commands.lockOpener),
    ...homeModule(shell),
    shell.search.add(paletteSearch(shell)),

    shell.menu.add(
      { path: '/global/addons', textKey: 'addons:title', sortIndex: 300, permissions: [permission] },
      { path: '/global/addons/store', textKey: 'addons:store.title', url: '/addons', sortIndex: 100 },
      { path: '/global/addons/history', textKey: 'addons:history.title', url: HISTORY_PATH, sortIndex: 150 },
      { path: '/global/addons/feeds', textKey: 'addons:feeds.title', url: '/addons/feeds', sortIndex: 200 },
      { path: '/global/addons/site', textKey: 'addons:site.title', url: '/addons/site', sortIndex: 300 },
      { path: '/global/addons/upgrade', textKey: 'addons:upgrade.title', url: UPGRADE_PATH, sortIndex: 400 },
    ),
    shell.menu.addProvider(siteMenuProvider(shell)),

    shell.views.add(
      {
        path: '/addons',
        menuPath: '/global/addons/store',
        title: () => t('addons:title'),
        component: () => createElement(StoreView, { commands }),
        permission,
        shortcut: 'g a',
        contextTypes: [PACKAGE_CONTEXT],
      },
      {
        path: HISTORY_PATH,
        menuPath: '/global/addons/history',
        title: () => t('addons:history.title'),
        component: () => createElement(HistoryView, { commands: upkeep }),
        permission,
      },
      {
        path: '/addons/feeds',
        menuPath: '/global/addons/feeds',
        title: () => t('addons:feeds.title'),
        component: () => createElement(FeedsView, { commands }),
        permission,
      },
      {
        path: UPGRADE_PATH,
        menuPath: '/global/addons/upgrade',
        title: () => t('addons:upgrade.question'),
        component: () => createElement(UpgradeView, { commands }),
        permission,
      },
      {
        path: '/addons/site',
        menuPath: '/global/addons/site',
        title: () => t('addons:site.title'),
        component: () => createElement(SiteView, { commands }),
        permission,
      },
    ),
  ];
};

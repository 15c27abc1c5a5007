import { t } from 'i18next';
import type { Dispose } from '#shared/emitter.ts';
import { CommandKeys } from '#shell/commands/command-registry.ts';
import type { Shell } from '#shell/shell.ts';
import { BLACKLIST_PATH } from '../paths.ts';
import { blacklistCommands } from './blacklist-commands.tsx';
import { BlacklistView } from './blacklist-view.tsx';

const menuPath = '/global/audience/blacklist';

export function blacklistModule(shell: Shell): Dispose[] {
  const commands = blacklistCommands(shell);
  return [
    shell.stores.create('sitedeck.blacklist', 'sitedeck.scopes'),
    shell.commands.register(CommandKeys.general, commands.add),
    shell.menu.add({
      path: menuPath,
      textKey: 'people:blacklist.title',
      url: BLACKLIST_PATH,
      sortIndex: 600,
    }),
    shell.views.add({
      path: BLACKLIST_PATH,
      menuPath,
      title: () => t('people:blacklist.title'),
      component: () => <BlacklistView commands={commands} />,
      permission: 'audience.read',
    }),
  ];
}

import { t } from 'i18next';
import { PROFILE_CONTEXT } from '#shared/audience/profile.ts';
import type { ShellModule } from '#shell/shell.ts';
import type texts from '../../resources/locales/en/audience.json';
import { createCommands, withCommands } from './commands.tsx';
import { explorerModule } from './explorer/module.ts';
import { ProfilesView } from './explorer/profiles-view.tsx';
import { homeModule } from './home/module.ts';
import { importModule } from './import/module.ts';
import { PROFILES_PATH } from './paths.ts';
import { peopleModule } from './profile/module.ts';
import { reloadEachDay } from './reload-each-day.ts';
import { rulesModule } from './rules/module.ts';
import { profileSearch } from './search.ts';
import { segmentsModule } from './segments/module.ts';
import { workbenchModule } from './workbench/module.tsx';

declare module '#shell/i18n/namespaces.ts' {
  interface Namespaces {
    audience: typeof texts;
  }
}

export const audienceModule: ShellModule = (shell) => {
  const commands = createCommands(shell);

  return [
    shell.stores.create('sitedeck.profiles.fields', 'sitedeck.profiles.values', 'sitedeck.events.values'),
    reloadEachDay(shell),
    ...explorerModule(shell, commands),
    ...homeModule(shell),
    ...importModule(shell),
    shell.search.add(profileSearch(shell)),
    ...segmentsModule(shell, commands),
    ...rulesModule(shell, commands),
    ...workbenchModule(shell),
    ...peopleModule(shell, commands),

    shell.menu.add(
      { path: '/global/audience', textKey: 'audience:title', sortIndex: 200, permissions: ['audience.read'] },
      {
        path: '/global/audience/profiles',
        textKey: 'audience:profiles.title',
        url: PROFILES_PATH,
        sortIndex: 100,
      },
    ),

    shell.views.add({
      path: PROFILES_PATH,
      menuPath: '/global/audience/profiles',
      title: () => t('audience:profiles.title'),
      component: withCommands(commands, ProfilesView),
      permission: 'audience.read',
      shortcut: 'g p',
      contextTypes: [PROFILE_CONTEXT],
    }),
  ];
};

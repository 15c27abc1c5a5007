import { t } from 'i18next';
import { createElement, lazy } from 'react';
import { CONTENT_CONTEXT } from '#shared/content/keys.ts';
import { CommandKeys } from '#shell/commands/command-registry.ts';
import type { Shell, ShellModule } from '#shell/shell.ts';
import { notifyError } from '#shell/ui/notices.tsx';
import type texts from '../../resources/locales/en/content.json';
import { copyAddressCommand } from './commands/copy-address.ts';
import { editingCommands } from './commands/editing-commands.tsx';
import { EDITOR_COMMANDS, ITEM_MENU } from './commands/keys.ts';
import { Autosave } from './editor/autosave.ts';
import { COMPANION_COMMANDS, companionCommands } from './editor/companion-pane.tsx';
import { homeModule } from './home/module.ts';
import { languagesModule } from './languages/module.ts';
import { selectionIn } from './open-content.ts';
import { routingModule } from './routing/module.tsx';
import { contentSearch } from './search.ts';
import { structureModule } from './structure/module.ts';
import { importCommand, packageOpener } from './transfer/import-package.tsx';
import { transferModule } from './transfer/module.tsx';
import { typesModule } from './types/module.ts';
import { upkeepModule } from './upkeep-module.tsx';
import { versionsModule } from './versions/module.ts';
import { visitorsModule } from './visitors/module.ts';

declare module '#shell/i18n/namespaces.ts' {
  interface Namespaces {
    content: typeof texts;
  }
}

const ContentView = lazy(async () => ({ default: (await import('./content-view.tsx')).ContentView }));

export const contentModule: ShellModule = (shell) => {
  const { stores, commands } = shell;
  const autosave = createAutosave(shell);
  const editing = editingCommands(shell, autosave);
  const opener = packageOpener(shell);
  const importPackage = importCommand(shell, opener);

  return [
    stores.create(
      'epi.cms.contentdata',
      'epi.cms.content.light',
      'epi.cms.contentversion',
      'epi.cms.category',
      'epi.shell.metadata',
      'sitedeck.content.language',
      'sitedeck.content.search',
      'sitedeck.content.picture',
    ),
    stores.get('epi.cms.contentdata').addDependentStore(stores.get('epi.cms.content.light')),

    ...structureModule(shell),
    commands.register(CommandKeys.publishMenu, editing.publish, editing.showPublished, editing.showCurrent),
    commands.register(ITEM_MENU, editing.rename, editing.publish),
    commands.register(EDITOR_COMMANDS, editing.save, editing.overwrite, editing.discard),
    commands.register(COMPANION_COMMANDS, ...companionCommands(shell)),
    commands.register(CommandKeys.globalToolbar, copyAddressCommand()),
    commands.register(CommandKeys.fileMenu, importPackage),
    shell.files.openers.add(opener),
    shell.search.add(contentSearch(shell)),
    shell.unsaved.add({ exist: () => autosave.hasUnsaved, save: autosave.saveAll }),
    ...visitorsModule(shell),
    ...homeModule(shell),
    ...upkeepModule(shell),
    ...transferModule(shell, autosave),
    ...typesModule(shell),
    ...versionsModule(shell, autosave),
    ...languagesModule(shell, autosave),
    ...routingModule(shell, autosave),

    shell.menu.add(
      { path: '/global/cms', textKey: 'content:title', sortIndex: 100, permissions: ['content.read'] },
      { path: '/global/cms/edit', textKey: 'content:edit', url: '/content', sortIndex: 100 },
    ),
    shell.views.add({
      path: '/content',
      menuPath: '/global/cms/edit',
      title: () => t('content:title'),
      component: () =>
        createElement(ContentView, { editing: { autosave, commands: editing }, importPackage }),
      permission: 'content.read',
      shortcut: 'g c',
      contextTypes: [CONTENT_CONTEXT],
    }),
  ];
};

function createAutosave({ stores, context }: Shell): Autosave {
  return new Autosave(
    (request) => stores.get('epi.cms.contentdata').put(request),
    (error, key) => {
      // The editor shows the failure of the item that is open.
      if (selectionIn(context.currentContext)?.key !== key) notifyError(error);
    },
  );
}

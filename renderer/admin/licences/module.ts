import { t } from 'i18next';
import { lazy } from 'react';
import { MenuPaths, SortIndex } from '#shared/menu.ts';
import type { ShellModule } from '#shell/shell.ts';
import type texts from '../../../resources/locales/en/licences.json';

declare module '#shell/i18n/namespaces.ts' {
  interface Namespaces {
    licences: typeof texts;
  }
}

const PATH = '/licences';
const MENU_PATH = `${MenuPaths.user}/licences`;

export const licencesModule: ShellModule = (shell) => [
  shell.stores.create('sitedeck.licences'),
  shell.menu.add({ path: MENU_PATH, textKey: 'licences:title', url: PATH, sortIndex: SortIndex.late }),
  shell.views.add({
    path: PATH,
    menuPath: MENU_PATH,
    title: () => t('licences:title'),
    component: lazy(async () => ({ default: (await import('./licences-view.tsx')).LicencesView })),
    permission: 'console.use',
  }),
];

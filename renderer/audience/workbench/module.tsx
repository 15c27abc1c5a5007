import { t } from 'i18next';
import { lazy, Suspense } from 'react';
import type { Dispose } from '#shared/emitter.ts';
import { CommandKeys } from '#shell/commands/command-registry.ts';
import type { Shell } from '#shell/shell.ts';
import { Loading } from '#shell/ui/loaded.tsx';
import type texts from '../../../resources/locales/en/workbench.json';
import { WORKBENCH_PATH } from '../paths.ts';
import { createWorkbench, WorkbenchContext, WorkbenchKeys } from './workbench.ts';

declare module '#shell/i18n/namespaces.ts' {
  interface Namespaces {
    workbench: typeof texts;
  }
}

/** It brings KQL's parser and checker, which most visits to the console never need. */
const WorkbenchView = lazy(async () => ({ default: (await import('./workbench-view.tsx')).WorkbenchView }));

const menuPath = '/global/audience/definitions';

export function workbenchModule(shell: Shell): Dispose[] {
  const workbench = createWorkbench(shell);
  const { create, query, definition } = workbench.commands;
  return [
    shell.stores.create('sitedeck.definitions'),
    workbench.drafts.followOtherWindows(),
    shell.commands.register(CommandKeys.general, create),
    shell.commands.register(WorkbenchKeys.query, ...Object.values(query)),
    shell.commands.register(WorkbenchKeys.definition, ...Object.values(definition)),
    shell.menu.add({ path: menuPath, textKey: 'workbench:title', url: WORKBENCH_PATH, sortIndex: 300 }),
    shell.views.add({
      path: WORKBENCH_PATH,
      menuPath,
      title: () => t('workbench:title'),
      component: () => (
        <WorkbenchContext value={workbench}>
          <Suspense fallback={<Loading />}>
            <WorkbenchView />
          </Suspense>
        </WorkbenchContext>
      ),
      permission: 'audience.read',
      shortcut: 'g f',
    }),
  ];
}

import { createContext, use } from 'react';
import type { Shell } from '#shell/shell.ts';
import { createCommand, definitionCommands } from './definitions/definition-commands.tsx';
import { Drafts } from './query/drafts.ts';
import { queryCommands } from './query/query-commands.tsx';

/** Keys in the command registry, each named for its model. */
export const WorkbenchKeys = { query: 'sitedeck.audience.query', definition: 'sitedeck.audience.definition' };

export function createWorkbench(shell: Shell) {
  const drafts = new Drafts(localStorage);
  return {
    drafts,
    commands: {
      create: createCommand(shell, drafts),
      query: queryCommands(shell, drafts),
      definition: definitionCommands(shell, drafts),
    },
  };
}

type Workbench = ReturnType<typeof createWorkbench>;

export const WorkbenchContext = createContext<Workbench | null>(null);

export function useWorkbench(): Workbench {
  const workbench = use(WorkbenchContext);
  if (!workbench) throw new Error('This component has to be rendered inside the workbench.');
  return workbench;
}

import { type ComponentType, createContext, use } from 'react';
import type { Shell } from '#shell/shell.ts';
import { filterCommands } from './explorer/filter-commands.ts';
import { layoutCommands } from './explorer/layout-commands.tsx';
import { importCommand } from './import/import-command.ts';
import { profileCommands } from './profile/profile-commands.tsx';
import { ruleCommands } from './rules/rule-commands.tsx';
import { segmentCommands } from './segments/segment-commands.tsx';

/** Keys in the command registry, each named for its model. */
export const AudienceKeys = {
  selection: 'sitedeck.audience.selection',
  segment: 'sitedeck.audience.segment',
};

export function createCommands(shell: Shell) {
  return {
    filter: filterCommands(shell),
    layout: layoutCommands(shell),
    profile: profileCommands(shell),
    segment: segmentCommands(shell),
    rules: ruleCommands(shell),
    importProfiles: importCommand(shell),
  };
}

type AudienceCommands = ReturnType<typeof createCommands>;

const CommandsContext = createContext<AudienceCommands | null>(null);

/** Hands a view the module's commands with their model types, which the registry does not keep. */
export function withCommands(commands: AudienceCommands, View: ComponentType): ComponentType {
  return () => (
    <CommandsContext value={commands}>
      <View />
    </CommandsContext>
  );
}

export function useAudienceCommands(): AudienceCommands {
  const commands = use(CommandsContext);
  if (!commands) throw new Error('This component has to be rendered inside an audience view.');
  return commands;
}

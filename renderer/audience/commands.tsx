import { t } from 'i18next';
import { Upload } from 'lucide-react';
import { type ComponentType, createContext, use } from 'react';
import { Command } from '#shell/commands/command.ts';
import type { FileOpener } from '#shell/files/file-opening.ts';
import type { Shell } from '#shell/shell.ts';
import { filterCommands } from './explorer/filter-commands.ts';
import { profileCommands } from './profile/profile-commands.ts';
import { segmentCommands } from './segments/segment-commands.tsx';

/** Keys in the command registry, each named for its model. */
export const AudienceKeys = {
  selection: 'sitedeck.audience.selection',
  segment: 'sitedeck.audience.segment',
};

export function createCommands(shell: Shell, opener: FileOpener) {
  return {
    filter: filterCommands(shell),
    profile: profileCommands(shell),
    segment: segmentCommands(shell),
    importProfiles: new Command({
      id: 'audience.importProfiles',
      label: () => t('audience:import.command'),
      icon: Upload,
      dependsOn: [shell.user],
      isAvailable: () => shell.user.can(opener.permission),
      execute: () => void shell.files.choose(opener),
    }),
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

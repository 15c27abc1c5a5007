import type { Dispose } from '#shared/emitter.ts';
import { CommandKeys } from '#shell/commands/command-registry.ts';
import type { Shell } from '#shell/shell.ts';
import type texts from '../../../resources/locales/en/people.json';
import { blacklistModule } from '../blacklist/module.tsx';
import type { createCommands } from '../commands.tsx';
import { historyModule } from '../history/module.tsx';
import { PROFILE_KEY } from './profile-commands.tsx';

declare module '#shell/i18n/namespaces.ts' {
  interface Namespaces {
    people: typeof texts;
  }
}

export function peopleModule(shell: Shell, commands: ReturnType<typeof createCommands>): Dispose[] {
  const { profile } = commands;
  return [
    shell.stores.create('sitedeck.events'),
    shell.commands.register(CommandKeys.general, profile.close),
    shell.commands.register(PROFILE_KEY, profile.edit, profile.exportOne, profile.erase),
    ...historyModule(shell, commands.importProfiles),
    ...blacklistModule(shell),
  ];
}

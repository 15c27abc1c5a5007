import type { Dispose } from '#shared/emitter.ts';
import { CommandKeys } from '#shell/commands/command-registry.ts';
import type { Shell } from '#shell/shell.ts';
import { asOfCommands } from '../as-of-commands.tsx';
import { AudienceKeys, type createCommands } from '../commands.tsx';
import { CHARTS_KEY } from './layout-commands.tsx';

export function explorerModule(
  shell: Shell,
  { filter, layout }: ReturnType<typeof createCommands>,
): Dispose[] {
  const asOf = asOfCommands(shell);
  return [
    shell.stores.create(
      'sitedeck.profiles',
      'sitedeck.profiles.overview',
      'sitedeck.profiles.facets',
      'sitedeck.profiles.facet',
      'sitedeck.profiles.activity',
    ),
    shell.commands.register(AudienceKeys.selection, filter.clear, layout.chooseColumns, layout.chooseFacets),
    shell.commands.register(CHARTS_KEY, layout.toggleCharts),
    shell.commands.register(CommandKeys.general, asOf.choose, asOf.reset),
  ];
}

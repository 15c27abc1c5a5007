import { t } from 'i18next';
import { Search } from 'lucide-react';
import { Command } from '../commands/command.ts';
import type { Shell } from '../shell.ts';
import { Palette } from './palette.tsx';
import type { RecentContexts } from './recent-contexts.ts';
import type { PaletteRow } from './rows.ts';

export const PALETTE_COMMAND = 'shell.palette';

export function paletteCommand({ dialogs, context }: Shell, recents: RecentContexts): Command {
  return new Command({
    id: PALETTE_COMMAND,
    label: () => t('palette.open'),
    icon: Search,
    shortcut: 'mod+k',
    async execute() {
      const recent = recents.besides(context.currentContext);
      const row = await dialogs.open<PaletteRow>((close) => (
        <Palette recent={recent} ownCommand={PALETTE_COMMAND} onClose={close} />
      ));
      row?.choose();
    },
  });
}

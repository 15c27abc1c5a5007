import { t } from 'i18next';
import { CalendarClock, X } from 'lucide-react';
import { Command } from '#shell/commands/command.ts';
import { formatDate } from '#shell/i18n/format.ts';
import type { Shell } from '#shell/shell.ts';
import { asOfDay } from './as-of.ts';
import { AsOfDialog } from './as-of-dialog.tsx';
import { IN_UTC } from './wording.ts';

export function asOfCommands({ dialogs, user }: Shell) {
  return {
    choose: new Command({
      id: 'audience.chooseAsOf',
      label: () => t('audience:asOf.choose'),
      icon: CalendarClock,
      dependsOn: [user],
      isAvailable: () => user.can('audience.read'),
      execute: () => void dialogs.open((close) => <AsOfDialog onClose={close} />),
    }),
    goTo: new Command<string>({
      id: 'audience.setAsOf',
      label: (day) => t('audience:asOf.day', { day: day && formatDate(day, IN_UTC) }),
      execute: asOfDay.set,
    }),
    reset: new Command({
      id: 'audience.resetAsOf',
      label: () => t('audience:asOf.reset'),
      icon: X,
      dependsOn: [asOfDay],
      isAvailable: () => asOfDay.get() !== undefined,
      execute: () => asOfDay.set(undefined),
    }),
  };
}

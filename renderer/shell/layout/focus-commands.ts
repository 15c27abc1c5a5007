import { t } from 'i18next';
import { PanelsTopLeft, Search } from 'lucide-react';
import { Command } from '../commands/command.ts';

const TAB_STOPS =
  ':is(a[href], button, input, select, textarea, [tabindex]):not([tabindex="-1"], :disabled, [role=separator])';

export function focusCommands(): Command[] {
  const searchField = (): HTMLElement | null => document.querySelector('main [data-search-field]');
  return [
    new Command({
      id: 'shell.focusSearch',
      label: () => t('focus.search'),
      icon: Search,
      shortcut: '/',
      isAvailable: () => searchField() !== null,
      execute: () => searchField()?.focus(),
    }),
    new Command({
      id: 'shell.nextPane',
      label: () => t('focus.nextPane'),
      icon: PanelsTopLeft,
      shortcut: 'f6',
      execute: () => focusPane(1),
    }),
    new Command({
      id: 'shell.previousPane',
      label: () => t('focus.previousPane'),
      icon: PanelsTopLeft,
      shortcut: 'shift+f6',
      execute: () => focusPane(-1),
    }),
  ];
}

function focusPane(step: 1 | -1): void {
  const panes = [...document.querySelectorAll<HTMLElement>('[data-pane]:not(:has([data-pane]))')];
  const current = panes.findIndex((pane) => pane.contains(document.activeElement));
  const pane = panes.at((Math.max(current, step === 1 ? -1 : 0) + step) % panes.length);
  // A pane's tree or grid is what one came for, rather than the buttons above it.
  const stop =
    pane?.querySelector<HTMLElement>(`:is([role=tree], [role=grid]) ${TAB_STOPS}`) ??
    pane?.querySelector<HTMLElement>(TAB_STOPS);
  (stop ?? pane)?.focus();
}

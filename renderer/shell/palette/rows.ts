import { t } from 'i18next';
import { ExternalLink, History } from 'lucide-react';
import { matchSorter, rankings } from 'match-sorter';
import type { Context } from '#shared/context.ts';
import type { MenuNode } from '#shared/menu.ts';
import type { AnyCommand, Icon } from '../commands/command.ts';
import { activateMenuItem } from '../menu/activate.ts';
import { flattenMenu } from '../menu/build-menu.ts';
import { findView } from '../navigation/views.ts';
import type { Shell } from '../shell.ts';
import type { SearchHit } from './search.ts';

export interface PaletteRow {
  id: string;
  title: string;
  detail?: string;
  icon?: Icon;
  shortcut?: string;
  isDisabled?: boolean;
  choose(): void;
}

export interface PaletteGroup {
  title: string;
  rows: PaletteRow[];
}

export function hitRow(shell: Shell, { uri, title, detail }: SearchHit, icon: Icon): PaletteRow {
  return { id: uri, title, detail, icon, choose: () => shell.context.request({ uri }) };
}

export function recentGroup(shell: Shell, recent: Context[]): PaletteGroup {
  return {
    title: t('palette.recent'),
    rows: recent.map(({ uri, name }) => hitRow(shell, { uri, title: name }, History)),
  };
}

/** Commands that cannot run come last, with their reason, and only when they are searched for. */
export function commandGroup(
  shell: Shell,
  commands: readonly AnyCommand[],
  menu: MenuNode[],
  text: string,
): PaletteGroup {
  // Those that work on what is open go first.
  const sorted = commands.toSorted((a, b) => Number(b.model !== undefined) - Number(a.model !== undefined));
  const all = [...sorted.flatMap((command) => commandRow(shell, command)), ...linkRows(shell, menu)];
  const found = text ? matching(all, text) : all;
  const disabled = text ? found.filter(({ isDisabled }) => isDisabled) : [];
  return {
    title: t('palette.commands'),
    rows: [...found.filter(({ isDisabled }) => !isDisabled), ...disabled],
  };
}

/** Every word has to match, in any order, as a part of the title or as its initials. */
function matching(rows: PaletteRow[], text: string): PaletteRow[] {
  const options = { keys: ['title'], threshold: rankings.ACRONYM };
  return text.split(/\s+/).reduceRight((found, word) => matchSorter(found, word, options), rows);
}

function commandRow(shell: Shell, command: AnyCommand): PaletteRow[] {
  const { id, icon, shortcut } = command;
  const { label, reason, canExecute, isAvailable } = command.state();
  if (!isAvailable) return [];
  return [
    {
      id,
      icon,
      shortcut,
      title: label,
      detail: reason ?? undefined,
      isDisabled: !canExecute,
      choose: () => void shell.run(command),
    },
  ];
}

/** Menu items that are not views, and so have no "Go to" command. */
function linkRows(shell: Shell, menu: MenuNode[]): PaletteRow[] {
  return flattenMenu(menu)
    .filter(({ url }) => url && !findView(shell.views, url))
    .map((node) => ({
      id: node.path,
      title: node.text,
      detail: node.url ?? undefined,
      icon: ExternalLink,
      choose: () => activateMenuItem(shell, node),
    }));
}

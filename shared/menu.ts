import type { Permission } from './permissions.ts';

export const MenuPaths = {
  global: '/global',
  user: '/global/user',
  userSettings: '/global/user/settings',
} as const;

export const SortIndex = { first: 10, early: 100, default: 1000, late: 10_000, last: 100_000 } as const;

/**
 * - `section` opens a row of items below the bar.
 * - `url` goes to a view of the console, or to an outside address.
 * - `popup` opens its address in a window of its own.
 * - `dropdown` opens a list of items.
 */
export type MenuItemKind = 'section' | 'url' | 'popup' | 'dropdown';

export interface MenuItem {
  /** Its place in the tree, such as `/global/cms/edit`. Letter case does not count. */
  path: string;
  /** Default: `url` if it has an address or a command, otherwise `section`. */
  kind?: MenuItemKind;
  /** Text for the user, or in `textKey` a translation key that follows the interface language. */
  text?: string;
  textKey?: string;
  url?: string;
  /** The id of a command to run instead of going to an address. */
  command?: string;
  sortIndex?: number;
  alignment?: 'left' | 'right';
  /** Only users with one of these roles see it, and what lies below it. */
  roles?: string[];
  /** The same for permissions. An item that leads to a view needs none: it goes by the view's. */
  permissions?: Permission[];
}

/** An item of the finished menu: merged, filtered, translated and sorted. */
export interface MenuNode {
  path: string;
  kind: MenuItemKind;
  text: string;
  url: string | null;
  command: string | null;
  alignment: 'left' | 'right';
  selected: boolean;
  children: MenuNode[];
}

import { type AvailableAddon, type InstalledAddon, keyOf, type Listing } from '#shared/addons/package.ts';

/** A row of the store, and the model of the commands on an add-on. */
export interface Addon extends Listing {
  installed: InstalledAddon | null;
  /** The user has chosen this very version. Otherwise an install takes the newest that fits. */
  isPinned?: boolean;
}

/** The add-ons with every word of a search: the installed ones first, and within each kind the best match. */
export function findAddons(
  installed: InstalledAddon[],
  available: AvailableAddon[],
  search: string,
): Addon[] {
  const phrase = search.trim().toLowerCase();
  const words = phrase.split(/\s+/);
  const hasWords = (...texts: string[]): boolean => {
    const text = texts.join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  };
  const rankOf = ({ id, title }: Addon): number =>
    [id, title].some((name) => name.toLowerCase() === phrase) ? 0 : hasWords(id, title) ? 1 : 2;

  const installedKeys = new Set(installed.map(({ id }) => keyOf(id)));
  const kinds: Addon[][] = [
    installed.map((each) => ({ ...each, installed: each })),
    available.filter(({ id }) => !installedKeys.has(keyOf(id))).map((each) => ({ ...each, installed: null })),
  ];
  return kinds.flatMap((addons) =>
    addons
      .filter(({ id, title, summary, authors, tags }) => hasWords(id, title, summary, authors, ...tags))
      .sort((a, b) => rankOf(a) - rankOf(b)),
  );
}

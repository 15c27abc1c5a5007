import type { Problem } from '#shared/addons/history.ts';
import {
  type AvailableAddon,
  type Fit,
  type InstalledAddon,
  keyOf,
  type Listing,
} from '#shared/addons/package.ts';
import { compareVersions, knownVersion } from '#shared/addons/version.ts';

const GROUPS = ['attention', 'updates', 'installed', 'available'] as const;

/** The model of the commands on an add-on. */
export interface Addon extends Listing {
  installed: InstalledAddon | null;
  /** A later version than the installed one that fits the site. */
  update: string | null;
  problems: Problem[];
  /** The user has chosen this very version. Otherwise an install takes the newest that fits. */
  isPinned?: boolean;
}

/** A row of the store. Its version is the installed one, else the newest that fits, else the newest. */
export interface StoreAddon extends Addon {
  group: (typeof GROUPS)[number];
  fits: Fit;
  /** The newest version, where that does not fit but an older one does. */
  outOfReach: string | null;
}

export function problemsOf(id: string, problems: Problem[]): Problem[] {
  return problems.filter((problem) => keyOf(problem.id ?? '') === keyOf(id));
}

export function joinAddons(
  installed: InstalledAddon[],
  available: AvailableAddon[],
  allProblems: Problem[] = [],
): StoreAddon[] {
  const offers = new Map(available.map((offer) => [keyOf(offer.id), offer]));
  const present = installed.map((each): StoreAddon => {
    const offer = offers.get(keyOf(each.id));
    offers.delete(keyOf(each.id));
    const problems = problemsOf(each.id, allProblems);
    const update = laterOf(offer?.fittingVersion, each.version);
    // Dependencies move when something needs them to, so they are no updates to offer.
    const isUpdate = update && (each.requested || each.system || each.neededBy.length === 0);
    const group = problems.length > 0 ? 'attention' : isUpdate ? 'updates' : 'installed';
    const outOfReach = offer?.fits ? laterOf(offer.version, update ?? each.version) : null;
    return { ...each, installed: each, update, problems, group, fits: true, outOfReach };
  });
  const others = [...offers.values()].map((offer): StoreAddon => {
    const version = offer.fittingVersion ?? offer.version;
    const outOfReach = laterOf(offer.version, version);
    return { ...offer, version, outOfReach, installed: null, update: null, problems: [], group: 'available' };
  });
  return [...present, ...others];
}

/** The add-ons with every word of a search: group by group, and within each the best match first. */
export function findAddons(addons: StoreAddon[], search: string): StoreAddon[] {
  const phrase = search.trim().toLowerCase();
  const words = phrase.split(/\s+/);
  const hasWords = (...texts: string[]): boolean => {
    const text = texts.join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  };
  const rankOf = ({ id, title }: Addon): number =>
    [id, title].some((name) => name.toLowerCase() === phrase) ? 0 : hasWords(id, title) ? 1 : 2;

  return addons
    .filter(({ id, title, summary, authors, tags }) => hasWords(id, title, summary, authors, ...tags))
    .sort((a, b) => GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group) || rankOf(a) - rankOf(b));
}

export function laterOf(version: string | null | undefined, than: string): string | null {
  return version && compareVersions(knownVersion(version), knownVersion(than)) > 0 ? version : null;
}

import type { Database } from '#core/database/database.ts';
import { canonicalLanguage } from '#shared/content/keys.ts';
import { SystemNodes } from '#shared/content/model.ts';
import { parseGuid, permanentLinkTarget } from '#shared/content/values.ts';
import { branchesWithSegment } from '../repository/branches.ts';
import { listLanguages } from '../repository/catalogues.ts';
import { findItem, findItemByGuid, type Item, startPages } from '../repository/items.ts';
import { primaryVersion } from '../repository/versions.ts';
import { CONTENT_ASSETS_SEGMENT, GLOBAL_ASSETS_SEGMENT } from './urls.ts';

export interface Match {
  item: Item;
  /** '' for media. The item may lack it. */
  language: string;
}

/** What an address names, published or not. Several sites can share an address. */
export interface Located {
  matches: Match[];
  /** The status to answer with if the address is not the match's own. */
  redirect: 301 | 302 | null;
  /** The query and fragment, which a redirect keeps. */
  suffix: string;
  why: string[];
}

/** Follows an address down the tree, at one index look-up for each segment and site. */
export function locate(db: Database, address: string): Located {
  const url = URL.parse(address.replace(/^~/, ''), 'http://site.invalid');
  const why: string[] = [];
  if (!url || !/^https?:$/.test(url.protocol)) {
    return { matches: [], redirect: null, suffix: '', why: ['This is not a web address.'] };
  }
  const found = (matches: Match[], redirect: Located['redirect'] = null): Located => ({
    matches,
    redirect,
    suffix: url.search + url.hash,
    why,
  });

  const linked = permanentLinkTarget(url.pathname);
  if (linked) {
    const item = findItemByGuid(db, linked);
    why.push(`This is a permanent link to ${linked}${item ? '' : ', which is not in this workspace'}.`);
    const asked = url.searchParams.get('epslanguage');
    if (asked !== null) url.searchParams.delete('epslanguage');
    if (!item) return found([]);
    const language = item.masterLanguage && (asked ? canonicalLanguage(asked) : item.masterLanguage);
    return found([{ item, language }], 301);
  }

  const [first, ...segments] = url.pathname.split('/').filter(Boolean).map(decodeSegment);
  if (first === undefined) {
    why.push('An address without a path leads to a start page, in its master language.');
    return found(
      startPages(db).map((item) => ({ item, language: item.masterLanguage })),
      302,
    );
  }
  const media = locateMedia(db, first.toLowerCase(), segments, why);
  return found(media ?? locatePages(db, first, segments, why));
}

function locateMedia(db: Database, prefix: string, segments: string[], why: string[]): Match[] | null {
  if (prefix === GLOBAL_ASSETS_SEGMENT) {
    const top = findItem(db, SystemNodes.globalAssets.id);
    return top ? descend(db, top, segments, '', why) : [];
  }
  if (prefix !== CONTENT_ASSETS_SEGMENT) return null;
  const [folderGuid = '', ...rest] = segments;
  const folder = findItemByGuid(db, parseGuid(folderGuid) ?? '');
  if (folder?.parentId === SystemNodes.contentAssets.id) return descend(db, folder, rest, '', why);
  why.push(`There is no asset folder "${folderGuid}".`);
  return [];
}

function locatePages(db: Database, prefix: string, segments: string[], why: string[]): Match[] {
  const sites = startPages(db);
  const languages = listLanguages(db);
  const language = canonicalLanguage(prefix);
  if (sites.length === 0) {
    why.push('The workspace has no site. Import a package first.');
  } else if (!languages.includes(language)) {
    why.push(`An address starts with a language (${languages.join(', ')}), and "${prefix}" is none of them.`);
  } else {
    why.push(`The language is ${language}.`);
    return sites.flatMap((site) => {
      why.push(`Starting at the start page ${labelOf(db, site, language)}.`);
      return descend(db, site, segments, language, why);
    });
  }
  return [];
}

function descend(db: Database, top: Item, segments: string[], language: string, why: string[]): Match[] {
  let level = [top];
  for (const segment of segments) {
    if (level.length === 0) break;
    level = level.flatMap((parent) => childrenAt(db, parent, segment, language, why));
  }
  return level.map((item) => ({ item, language }));
}

function childrenAt(db: Database, parent: Item, segment: string, language: string, why: string[]): Item[] {
  const branches = branchesWithSegment(db, parent.id, segment);
  const children = branches.flatMap((branch) => {
    const item = findItem(db, branch.itemId);
    if (!item) return [];
    const isLent = branch.language === item.masterLanguage && !primaryVersion(db, item.id, language);
    return branch.language === language || isLent ? [item] : [];
  });

  for (const child of children) why.push(`"${segment}" is ${labelOf(db, child, language)}.`);
  if (children.length === 0) {
    const [other] = branches;
    why.push(
      other
        ? `"${segment}" is the segment of "${other.name}" in ${other.language}, not in ${language}.`
        : `Nothing below ${labelOf(db, parent, language)} has the segment "${segment}".`,
    );
  }
  return children;
}

export function labelOf(db: Database, item: Item, language: string): string {
  const version = primaryVersion(db, item.id, language) ?? primaryVersion(db, item.id, item.masterLanguage);
  return `"${version?.name}" (id ${item.id})`;
}

function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    // A lone percent sign is just a character.
    return segment;
  }
}

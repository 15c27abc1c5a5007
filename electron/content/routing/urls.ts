import type { Database } from '#core/database/database.ts';
import { SystemNodes } from '#shared/content/model.ts';
import { bareGuid } from '#shared/content/values.ts';
import { type Branch, branchesOf } from '../repository/branches.ts';
import { type Item, lineageOf } from '../repository/items.ts';

export const GLOBAL_ASSETS_SEGMENT = 'globalassets';
export const CONTENT_ASSETS_SEGMENT = 'contentassets';

export interface Step extends Item {
  branches: Branch[];
}

/** The address of the last item of a lineage. Only media, and pages below a start page, have one. */
export function urlOf(lineage: readonly Step[], language: string): string | null {
  const [top, ...below] = lineage;
  const kind = lineage.at(-1)?.kind;
  const segments = below.map((step) => segmentOf(step, language));

  if (kind === 'page' && top?.kind === 'page') return joinPath([language, ...segments], '/');
  if (kind !== 'media') return null;
  if (top?.id === SystemNodes.globalAssets.id) return joinPath([GLOBAL_ASSETS_SEGMENT, ...segments]);
  if (top?.id === SystemNodes.contentAssets.id && below[0]?.kind === 'folder') {
    return joinPath([CONTENT_ASSETS_SEGMENT, bareGuid(below[0].guid), ...segments.slice(1)]);
  }
  return null;
}

export function urlOfItem(db: Database, item: Item, language: string): string | null {
  const lineage = lineageOf(db, item).map((step) => ({ ...step, branches: branchesOf(db, step.id) }));
  return urlOf(lineage, language);
}

/** An ancestor that lacks the language lends the segment of its master language. */
function segmentOf({ branches, masterLanguage }: Step, language: string): string | null {
  const inLanguage = (code: string): Branch | undefined => branches.find((each) => each.language === code);
  return (inLanguage(language) ?? inLanguage(masterLanguage))?.segment ?? null;
}

function joinPath(segments: (string | null)[], ending = ''): string | null {
  if (segments.some((segment) => !segment)) return null;
  // Letters stay readable; only what would change the meaning of the address is escaped.
  return `/${segments.map((segment) => segment?.replace(/[%/\\?#\s]/g, encodeURIComponent)).join('/')}${ending}`;
}

import type { ItemLabel } from './links.ts';
import type { UrlChange } from './redirects.ts';
import type { Undoable } from './undo.ts';

/** The fields that every item has, as a package calls them. */
export const NAME_PROPERTY = 'PageName';
export const STATUS_FIELD = 'PageWorkStatus';
export const PARENT_FIELD = 'PageParentLink';

export const MAX_BULK_ROWS = 100_000;

export interface BulkChange {
  /** A property such as `Hero.Heading`, or one of the three above. */
  field: string;
  /** A long value is cut down to the stretch that changes. */
  from: string;
  to: string;
  /** A value of the master language that the item's translations show too. */
  isShared?: boolean;
}

/** What a bulk change does to one language of one item. */
export interface BulkRow extends ItemLabel {
  /** Names the row in `exclude`. */
  key: string;
  language: string | null;
  changes: BulkChange[];
  /** Why the row is left as it is. */
  problem: string | null;
  /** A change that was to be published stays a draft where the draft holds other changes too. */
  staysDraft: boolean;
}

export interface BulkReport extends Undoable {
  /** At most `top` that change, and as many that are skipped. */
  rows: BulkRow[];
  changed: number;
  skipped: number;
  /** At most `top` of them. */
  urlChanges: UrlChange[];
  urlChangeCount: number;
  /** Given as `expect`, it makes the change fail unless it still is what was previewed. */
  digest: string;
}

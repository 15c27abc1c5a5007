import { type Database, sql } from '#core/database/database.ts';
import type { Call } from '#core/feature.ts';
import { SystemNodes } from '#shared/content/model.ts';
import { canRead, type Principal } from '../access/access.ts';
import { releaseBlobs } from '../repository/blobs.ts';
import { indexItem } from '../repository/indexes.ts';
import { findItem, isTrashed, lineageOf } from '../repository/items.ts';
import { reorderChildren, reorderItem } from '../repository/order.ts';
import { viewInLanguage } from '../repository/views.ts';
import type { Entry } from './steps.ts';
import type { Values } from './tables.ts';

export function itemIdOf({ table }: Entry, values: Values): number | null {
  const id = table.name === 'content_items' ? values.id : values.item_id;
  return typeof id === 'number' ? id : null;
}

/** What rows alone cannot say about an undo: the tree's rules, its indexes and its files. */
export class Aftermath {
  readonly #db: Database;
  readonly #touched = new Set<number>();
  readonly #rewritten = new Set<number>();
  /** For each item that gets another parent, the one it leaves. */
  readonly #moved = new Map<number, number>();
  readonly #readdressed = new Set<number>();
  readonly #resorted = new Set<number>();
  readonly #parents = new Set<number>();
  readonly #blobs = new Set<string>();

  constructor(db: Database) {
    this.#db = db;
  }

  /** Called for each row before it is put back. */
  note(entry: Entry, current: Values | null): void {
    const { table, old } = entry;
    const values = { ...old, ...current };
    const blob = table.name === 'content_files' ? current?.hash : current?.blob_hash;
    if (typeof blob === 'string') this.#blobs.add(blob);

    const id = itemIdOf(entry, values);
    if (id === null) return;
    this.#touched.add(id);
    if (table.name === 'content_versions' || table.name === 'content_branches') this.#rewritten.add(id);
    if (table.name === 'content_branches' && old && ('parent_id' in old || 'folded_segment' in old)) {
      this.#readdressed.add(id);
    }
    if (table.name !== 'content_items') return;
    for (const parent of [old?.parent_id, current?.parent_id]) if (parent) this.#parents.add(Number(parent));
    if (old && current && 'parent_id' in old) this.#moved.set(id, Number(current.parent_id));
    if (old && 'child_order' in old) this.#resorted.add(id);
    if (old && !current) this.#parents.add(id);
  }

  /** Why the tree cannot be left as the old rows have it, if it cannot. */
  obstacle(asker: Principal): string | null {
    const db = this.#db;
    for (const id of this.#moved.keys()) {
      if (isOwnAncestor(db, id)) return `the former parent of ${this.#label(id)} now lies below it`;
    }
    for (const [id, leftId] of this.#moved) {
      if (this.#wouldJoinTrashedParent(id, leftId)) {
        return `the former parent of ${this.#label(id)} is in the trash`;
      }
    }
    for (const id of this.#readdressed) {
      const rival = rivalsForAddress(db, id).find((other) => !this.#readdressed.has(other));
      if (!rival) continue;
      const holder = canRead(db, asker, { id: rival }) ? this.#label(rival) : 'an item that you may not read';
      return `${holder} now has the former address of ${this.#label(id)}`;
    }
    return null;
  }

  refreshDerivedData(call: Pick<Call, 'throwIfCancelled'>): void {
    const db = this.#db;
    const recount = sql(
      db,
      `UPDATE content_items SET child_count = (SELECT count(*) FROM content_items WHERE parent_id = @id)
       WHERE id = @id`,
    );
    for (const id of this.#parents) recount.run({ id });
    for (const id of this.#resorted) reorderChildren(db, id);
    for (const id of this.#touched) {
      call.throwIfCancelled();
      reorderItem(db, id);
      if (this.#rewritten.has(id)) indexItem(db, id);
    }
  }

  removeUnusedBlobs(folder: string, call: Pick<Call, 'dryRun' | 'onRollback' | 'onCommit'>): void {
    releaseBlobs(this.#db, folder, this.#blobs, call);
  }

  #wouldJoinTrashedParent(id: number, leftId: number): boolean {
    const isInTrash = (itemId: number): boolean => {
      const item = findItem(this.#db, itemId);
      return item !== undefined && isTrashed(lineageOf(this.#db, item));
    };
    const parentId = findItem(this.#db, id)?.parentId;
    if (!parentId || leftId === SystemNodes.trash.id || this.#touched.has(parentId)) return false;
    // An asset folder goes back below its owner, when that goes back to the trash with an ancestor.
    const parent = findItem(this.#db, parentId);
    if (parent && lineageOf(this.#db, parent).some((above) => this.#moved.has(above.id))) return false;
    return isInTrash(parentId) && !isInTrash(leftId);
  }

  #label(id: number): string {
    const item = findItem(this.#db, id);
    return item ? `"${viewInLanguage(this.#db, item).version.name}" (id ${id})` : `item ${id}`;
  }
}

function isOwnAncestor(db: Database, id: number): boolean {
  const found = sql(
    db,
    `WITH RECURSIVE above (id) AS (
       SELECT parent_id FROM content_items WHERE id = @id
       UNION SELECT parent_id FROM content_items JOIN above USING (id))
     SELECT 1 FROM above WHERE id = @id`,
  ).get({ id });
  return found !== undefined;
}

function rivalsForAddress(db: Database, id: number): number[] {
  return sql<number>(
    db,
    `SELECT other.item_id FROM content_branches own
     JOIN content_branches other USING (parent_id, folded_segment, language)
     WHERE own.item_id = ? AND other.item_id <> own.item_id AND parent_id NOT IN (?, ?, ?)`,
  )
    .pluck()
    .all(id, SystemNodes.trash.id, SystemNodes.root.id, SystemNodes.contentAssets.id);
}

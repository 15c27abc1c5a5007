import type { Page } from '#shared/channels/channel.ts';
import type { Dispose } from '#shared/emitter.ts';
import { Live } from './live.ts';

/** A store's rules, bound to one query. */
export interface ResultRules<Item> {
  idOf(item: Item): string;
  matches(item: Item): boolean | undefined;
  compare: ((a: Item, b: Item) => number) | undefined;
}

export interface ResultChange<Item> {
  added: Item[];
  changed: Item[];
  removed: Item[];
}

export function isSameJson(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

/** The results of one query, which follow the changes to their store. */
export class QueryResults<Item extends object> extends Live<Page<Item>> {
  readonly #rules: ResultRules<Item>;

  constructor(fetch: (signal: AbortSignal) => Promise<Page<Item>>, rules: ResultRules<Item>) {
    super(fetch);
    this.#rules = rules;
  }

  /** Calls the observer after each change that touches these results, and after no other. */
  observe(observer: (change: ResultChange<Item>) => void): Dispose {
    let seen = this.snapshot().value?.items;
    return this.subscribe(() => {
      const before = seen;
      const after = this.snapshot().value?.items;
      seen = after ?? seen;
      if (!before || !after || before === after) return;
      const change = this.#difference(before, after);
      if (Object.values(change).some((items) => items.length > 0)) observer(change);
    });
  }

  find(id: string): Item | undefined {
    return this.snapshot().value?.items.find((item) => this.#rules.idOf(item) === id);
  }

  put(item: Item): void {
    this.update((page) => this.#withItem(page, item));
  }

  /** Changes an item only if it is among the results. */
  change(id: string, edit: (item: Item) => Item): void {
    this.update((page) => {
      const item = page.items[this.#indexIn(page, id)];
      return item ? this.#withItem(page, edit(item)) : page;
    });
  }

  /** Whether a change leaves an item where it was, which for one page of many may be on another page. */
  keepsPlace(before: Item, after: Item): boolean {
    const { matches, compare } = this.#rules;
    return matches(before) === true && matches(after) === true && !compare?.(before, after);
  }

  remove(id: string): void {
    this.update((page) => {
      if (isPartial(page)) return 'reload';
      const index = this.#indexIn(page, id);
      return index < 0 ? page : withItems(page, page.items.toSpliced(index, 1));
    });
  }

  #withItem(page: Page<Item>, item: Item): Page<Item> | 'reload' {
    const { idOf, matches, compare } = this.#rules;
    const index = this.#indexIn(page, idOf(item));
    const old = page.items[index];
    if (isSameJson(old, item)) return page;

    const belongs = matches(item) ?? (old ? true : undefined);
    if (old && belongs && !compare?.(old, item)) return withItems(page, page.items.with(index, item));
    if (!old && belongs === false) return page;
    // One page of many cannot tell what moves across its edges.
    if (belongs === undefined || isPartial(page)) return 'reload';

    const others = old ? page.items.toSpliced(index, 1) : page.items;
    if (!belongs) return withItems(page, others);
    const next = compare ? others.findIndex((other) => compare(item, other) < 0) : -1;
    return withItems(page, others.toSpliced(next < 0 ? others.length : next, 0, item));
  }

  #indexIn(page: Page<Item>, id: string): number {
    return page.items.findIndex((item) => this.#rules.idOf(item) === id);
  }

  #difference(before: Item[], after: Item[]): ResultChange<Item> {
    const { idOf } = this.#rules;
    const unmatched = new Map(before.map((item) => [idOf(item), item]));
    const added: Item[] = [];
    const changed: Item[] = [];
    for (const item of after) {
      const old = unmatched.get(idOf(item));
      if (!old) added.push(item);
      else if (!isSameJson(old, item)) changed.push(item);
      unmatched.delete(idOf(item));
    }
    return { added, changed, removed: [...unmatched.values()] };
  }
}

function isPartial(page: Page<unknown>): boolean {
  return page.items.length < page.total;
}

function withItems<Item>(page: Page<Item>, items: Item[]): Page<Item> {
  return { ...page, items, total: page.total + items.length - page.items.length };
}

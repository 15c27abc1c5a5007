import type { Page } from '#shared/channels/channel.ts';
import type { ChannelName } from '#shared/channels/index.ts';
import type { Dispose } from '#shared/emitter.ts';
import { CodedError } from '#shared/errors.ts';
import type { ItemChange } from '#shared/stores/changes.ts';
import { fetchItem, idOf } from '#shared/stores/requests.ts';
import type { ItemId, QueryRules, StoreDefinition } from '#shared/stores/store.ts';
import { Live } from './live.ts';
import { LiveCache } from './live-cache.ts';
import { isSameJson, QueryResults } from './query-results.ts';

export type StoreTransport = (channel: ChannelName, input: unknown, signal?: AbortSignal) => Promise<unknown>;

interface Dependent {
  follow(id: ItemId, fields: object, visited: Set<Dependent>): void;
}

/** A cached, observable collection on the server. */
export class RestStore<Item extends object, Query = Record<string, never>> {
  readonly #definition: StoreDefinition & QueryRules<Item, Query>;
  readonly #call: StoreTransport;
  readonly #items = new LiveCache<Live<Item>>();
  readonly #queries = new LiveCache<QueryResults<Item>>();
  readonly #dependents = new Set<Dependent>();

  constructor(definition: StoreDefinition & QueryRules<Item, Query>, call: StoreTransport) {
    this.#definition = definition;
    this.#call = call;
  }

  /** One item, to read or to watch. An item that a query has already brought is not fetched again. */
  item(id: ItemId): Live<Item> {
    const fetch = (signal: AbortSignal): Promise<Item> =>
      fetchItem(this.#definition, id, (channel, input) =>
        this.#call(channel, input, signal),
      ) as Promise<Item>;
    return this.#items.obtain(String(id), () => new Live(fetch, this.#findInQueries(String(id))));
  }

  get(id: ItemId): Promise<Item> {
    return this.item(id).read();
  }

  /** Equal queries share their results. */
  query(query: Query): QueryResults<Item> {
    const { query: channel, matches, compare } = this.#definition;
    return this.#queries.obtain(
      JSON.stringify(query),
      () =>
        new QueryResults((signal) => this.#call(channel, query, signal) as Promise<Page<Item>>, {
          idOf: (item) => idOf(this.#definition, item),
          matches: (item) => matches?.(item, query),
          compare: compare && ((a, b) => compare(a, b, query)),
        }),
    );
  }

  // A write's reply carries its changes, which reach `apply` before the promise resolves.

  add(item: Partial<Item>): Promise<Item> {
    return this.#write('add', item) as Promise<Item>;
  }

  put(item: Partial<Item>): Promise<Item> {
    return this.#write('put', item) as Promise<Item>;
  }

  async remove(id: ItemId): Promise<void> {
    await this.#write('remove', { [this.#definition.idProperty]: id });
  }

  /** Changes the cached item, here and in dependent stores. The server is not told. */
  patch(id: ItemId, fields: Partial<Item>): void {
    this.#change(String(id), (item) => ({ ...item, ...fields }));
    this.#passOn(id, fields, new Set([this]));
  }

  /** Fetches an item again, and passes it on to queries and dependent stores. */
  async refresh(id: ItemId): Promise<Item> {
    const live = this.item(id);
    live.reload();
    const item = await live.read();
    this.#put(item);
    return item;
  }

  /** The other store holds some of this one's fields under the same ids, and follows their changes. */
  addDependentStore(dependent: Dependent): Dispose {
    this.#dependents.add(dependent);
    return () => void this.#dependents.delete(dependent);
  }

  /** Takes, from a change in a store that this one depends on, the fields that its own item has. */
  follow(id: ItemId, fields: object, visited: Set<Dependent>): void {
    if (visited.has(this)) return;
    const own = (item: Item): object =>
      Object.fromEntries(Object.entries(fields).filter(([name]) => name in item));
    this.#change(String(id), (item) => ({ ...item, ...own(item) }));
    this.#passOn(id, fields, visited.add(this));
  }

  /** Follows a change that the server has announced. */
  apply(change: ItemChange<Item>): void {
    if (change.op === 'put') this.#put(change.item);
    else if (change.op === 'patch') this.patch(change.id, change.fields);
    else if (change.op === 'remove') this.#drop(String(change.id));
    else for (const live of [...this.#items.all(), ...this.#queries.all()]) live.reload();
  }

  async #write(verb: 'add' | 'put' | 'remove', input: object): Promise<unknown> {
    const channel = this.#definition[verb];
    if (!channel) throw new Error(`The store "${this.#definition.route}" has no "${verb}".`);
    return this.#call(channel, input);
  }

  #put(item: Item): void {
    const id = idOf(this.#definition, item);
    const live = this.#items.peek(id);
    if (!isSameJson(live?.snapshot().value, item)) live?.set(item);
    for (const results of this.#queries.all()) results.put(item);
    this.#passOn(id, item, new Set([this]));
  }

  #change(id: string, edit: (item: Item) => Item): void {
    const live = this.#items.peek(id);
    const known = live?.snapshot().value ?? this.#findInQueries(id);
    live?.update((item) => (isSameJson(item, edit(item)) ? item : edit(item)));
    for (const results of this.#queries.all()) {
      // With the whole item at hand, a query that can judge it may gain it as well as lose it.
      const canJudge = known && this.#definition.matches && results.snapshot().value;
      if (canJudge && !results.keepsPlace(known, edit(known))) results.put(edit(results.find(id) ?? known));
      else results.change(id, edit);
    }
  }

  #drop(id: string): void {
    this.#items.peek(id)?.fail(new CodedError('not-found', `"${id}" has been removed.`));
    for (const results of this.#queries.all()) results.remove(id);
  }

  #passOn(id: ItemId, fields: object, visited: Set<Dependent>): void {
    for (const dependent of this.#dependents) dependent.follow(id, fields, visited);
  }

  #findInQueries(id: string): Item | undefined {
    for (const results of this.#queries.all()) {
      const item = results.snapshot().isLoading ? undefined : results.find(id);
      if (item) return item;
    }
    return undefined;
  }
}

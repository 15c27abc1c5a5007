import type { Page } from '../channels/channel.ts';
import type { ChannelName } from '../channels/index.ts';
import { CodedError } from '../errors.ts';
import type { ItemId, StoreDefinition } from './store.ts';

/** For code that picks its channel at run time, and so cannot know the types. */
export type CallAnyChannel = (channel: ChannelName, input: unknown) => Promise<unknown>;

/** Ids are compared as text, since that is what a URL makes of them. */
export function idOf(store: Pick<StoreDefinition, 'idProperty'>, item: object): string {
  return String((item as Record<string, ItemId>)[store.idProperty]);
}

export async function fetchItem(store: StoreDefinition, id: unknown, call: CallAnyChannel): Promise<unknown> {
  if (store.get) return call(store.get, { [store.idProperty]: id });
  const { items } = (await call(store.query, {})) as Page<object>;
  const item = items.find((each) => idOf(store, each) === String(id));
  if (!item) throw new CodedError('not-found', `The store "${store.route}" has no item "${id}".`);
  return item;
}

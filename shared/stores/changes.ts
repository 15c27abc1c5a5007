import type { StoreItem, StoreName } from './index.ts';
import type { ItemId } from './store.ts';

export type ItemChange<Item> =
  /** The whole item, new or changed. */
  | { op: 'put'; item: Item }
  /** Some fields of an item that a client may or may not hold. */
  | { op: 'patch'; id: ItemId; fields: Partial<Item> }
  | { op: 'remove'; id: ItemId }
  /** Too much has changed to list: load again. */
  | { op: 'reload' };

type ChangeOf<Name extends StoreName> = Name extends StoreName
  ? { store: Name } & Exclude<ItemChange<StoreItem<Name>>, { op: 'reload' }>
  : never;

export type StoreChange<Name extends StoreName = StoreName> = ChangeOf<Name> | { store: Name; op: 'reload' };

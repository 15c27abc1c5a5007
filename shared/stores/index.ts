import type { ChannelInput } from '../channels/index.ts';
import { addonsStores } from './addons.ts';
import { adminStores } from './admin.ts';
import { audienceStores } from './audience.ts';
import { auditStores } from './audit.ts';
import { backupStores } from './backup.ts';
import { contentStores } from './content.ts';
import { licenceStores } from './licences.ts';
import { shellStores } from './shell.ts';
import type { ItemOf, StoreDefinition } from './store.ts';
import { userStores } from './users.ts';

export const stores = {
  ...shellStores,
  ...adminStores,
  ...backupStores,
  ...userStores,
  ...auditStores,
  ...contentStores,
  ...audienceStores,
  ...addonsStores,
  ...licenceStores,
};

export type StoreName = keyof typeof stores;
export type StoreItem<Name extends StoreName> = ItemOf<(typeof stores)[Name]['query']>;
export type StoreQuery<Name extends StoreName> = ChannelInput<(typeof stores)[Name]['query']>;

export const storeEntries = Object.entries(stores) as [StoreName, StoreDefinition][];

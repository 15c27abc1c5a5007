import { consoleStores } from './addons/console.ts';
import { packageStores } from './addons/packages.ts';

export const addonsStores = {
  ...packageStores,
  ...consoleStores,
};

export const addonsStores = {};

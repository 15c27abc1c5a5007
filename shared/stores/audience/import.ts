export const importStores = {};

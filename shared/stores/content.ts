export const contentStores = {};

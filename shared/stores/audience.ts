export const audienceStores = {};

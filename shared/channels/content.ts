export const contentChannels = {};

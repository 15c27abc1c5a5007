export const addonsChannels = {};

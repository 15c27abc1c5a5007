export const audienceChannels = {};

export const contentSchema = '';

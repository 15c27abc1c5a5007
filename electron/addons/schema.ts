export const addonsSchema = '';

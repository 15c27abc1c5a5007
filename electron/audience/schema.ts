export const audienceSchema = '';

import { z } from 'zod';

export function envelopeSchema<Item extends z.ZodType>(item: Item) {
  return z.object({
    items: z.array(item),
    total: z.int().describe('How many match in all.'),
    count: z.int().describe('How many are in `items`.'),
  });
}

import { z } from 'zod';
import type { Page } from '#shared/channels/channel.ts';

export function envelopeSchema<Item extends z.ZodType>(item: Item) {
  return z.object({
    items: z.array(item),
    total: z.int().describe('How many match in all.'),
    count: z.int().describe('How many are in `items`.'),
  });
}

/** A list as Profile Store's API gives it. */
export function envelope<Item>({ items, total }: Page<Item>): Page<Item> & { count: number } {
  return { items, total, count: items.length };
}

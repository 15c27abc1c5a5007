import { z } from 'zod';

/** A relative one starts at the workspace. */
export const folder = z
  .string()
  .min(1)
  .max(4096)
  .regex(/^[^\0]*$/);
export const packageId = z.string().trim().min(1).max(100);

export const siteChoice = z.object({ site: folder.optional() });
export const scope = siteChoice.extend({
  feeds: z.array(folder).max(100).optional(),
  framework: z.string().max(100).optional(),
  prerelease: z.boolean().optional(),
});

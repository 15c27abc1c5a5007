import { z } from 'zod';
import { definitionFieldsSchema, type FilterDefinition } from '../definition.ts';

export const sentDefinitionSchema = definitionFieldsSchema.meta({ id: 'FilterDefinitionRequest' });

export const definitionSchema: z.ZodType<FilterDefinition> = z
  .object({
    Id: z.string(),
    ...definitionFieldsSchema.shape,
    Shared: z.boolean().describe('Built in, and so read-only.'),
    Products: z.array(z.string()),
    CreatedDate: z.iso.datetime(),
    ModifiedDate: z.iso.datetime(),
    Version: z.int().describe("Sitedeck's addition: it goes up by one with each save."),
  })
  .meta({ id: 'FilterDefinition' });

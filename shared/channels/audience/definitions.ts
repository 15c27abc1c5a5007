import { z } from 'zod';
import { definitionRuleSchema } from '../../audience/condition-schema.ts';
import {
  type DefinitionEffect,
  type DefinitionPreview,
  definitionFieldsSchema,
  type FilterDefinition,
  templateSchema,
} from '../../audience/definition.ts';
import { fileTargetSchema, TABLE_FORMATS } from '../../files.ts';
import { channel, type Page, returns } from '../channel.ts';
import { asOf, paging, SEGMENT_DATA } from './common.ts';

/** An id, or a name in any letter case. */
const Id = z.string();

const draft = definitionFieldsSchema.extend({
  /** The one to replace, which is created if there is none. Left out, it is a new one. */
  Id: Id.optional(),
  /** The version that the edit began from. With it, saving over a newer one is a `conflict`. */
  Version: z.int().optional(),
});

/** The segments that use a definition are `segments.list` with `definition`. */
export const definitionsChannels = {
  /** By name, the built-in ones last. */
  'definitions.list': channel({
    input: z.object({}),
    output: returns<Page<FilterDefinition>>(),
    permission: 'audience.read',
  }),
  'definitions.get': channel({
    input: z.object({ Id }),
    output: returns<FilterDefinition>(),
    permission: 'audience.read',
  }),
  /** Runs a saved definition or an unsaved query. A refusal's details give its `position` and `length` in the query. */
  'definitions.preview': channel({
    input: z.object({
      definition: z.union([Id, templateSchema]),
      ...definitionRuleSchema.omit({ kind: true, name: true }).shape,
      parameters: definitionRuleSchema.shape.parameters.default({}),
      asOf,
      ...paging,
    }),
    output: returns<DefinitionPreview>(),
    permission: 'audience.read',
    runs: 'query',
  }),
  /** Writes a query's rows, or the first 100,000. `total` is how many it has. */
  'definitions.export': channel({
    input: z.object({
      definition: templateSchema,
      ...definitionRuleSchema.pick({ parameters: true, scope: true }).shape,
      asOf,
      format: z.enum(TABLE_FORMATS),
      target: fileTargetSchema,
    }),
    output: returns<{ count: number; total: number; warnings: string[] }>(),
    permission: 'audience.read',
    runs: 'job',
  }),
  /**
   * Counts the segments that use a definition as if it were saved, and refuses what saving would. Ask it
   * first: `definitions.save` counts nothing, since tracking would have to wait, and so cannot see a time-out.
   */
  'definitions.rehearse': channel({
    input: draft,
    output: returns<Page<DefinitionEffect>>(),
    permission: 'audience.write',
    runs: 'query',
  }),
  /** Refuses a faulty query, and any change that a segment's rule does not fit. */
  'definitions.save': channel({
    input: draft,
    output: returns<FilterDefinition>(),
    permission: 'audience.write',
    runs: 'query',
    writes: 'audience',
    changes: [...SEGMENT_DATA, 'sitedeck.definitions'],
  }),
  /** Refuses one that a segment uses, also an archived segment. */
  'definitions.remove': channel({
    input: z.object({ Id }),
    output: returns<FilterDefinition>(),
    permission: 'audience.write',
    writes: 'audience',
    changes: ['sitedeck.definitions'],
  }),
};

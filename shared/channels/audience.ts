import { z } from 'zod';
import { EVERYONE } from '../audience/condition.ts';
import { conditionSchema, searchTextSchema } from '../audience/condition-schema.ts';
import {
  eventFieldSchema,
  type FieldCatalogue,
  profileFieldSchema,
  type ValueCount,
} from '../audience/field.ts';
import { type Facets, filterSchema, NO_FILTER } from '../audience/filter.ts';
import { IMPORT_LIMITS, type ImportReport, importOptionsSchema } from '../audience/import.ts';
import { daySchema } from '../audience/period.ts';
import {
  DEFAULT_SORT,
  MAX_PAGE_SIZE,
  type Profile,
  type ProfileEvent,
  sortSchema,
} from '../audience/profile.ts';
import { type CountedSegment, SEGMENT_LIMITS, type Segment } from '../audience/segment.ts';
import { fileRefSchema } from '../files.ts';
import { INTERFACE_LANGUAGES } from '../profile.ts';
import { channel, type Page, returns } from './channel.ts';

/** A day in UTC. Time rules are evaluated at its end, and later events are left out. */
const asOf = daySchema.optional();
const valueSearch = { search: searchTextSchema.optional(), top: z.int().min(1).max(1000).default(20) };
const paging = {
  skip: z.int().min(0).default(0),
  top: z.int().min(0).max(MAX_PAGE_SIZE).default(100),
};
const segmentName = z.string().trim().min(1).max(SEGMENT_LIMITS.nameLength);

export const audienceChannels = {
  /** All the files or none of them. */
  'profiles.import': channel({
    input: importOptionsSchema.extend({ files: z.array(fileRefSchema).min(1).max(IMPORT_LIMITS.files) }),
    output: returns<ImportReport>(),
    permission: 'audience.write',
    runs: 'job',
    writes: 'audience',
    changes: [
      'sitedeck.profiles',
      'sitedeck.profiles.facets',
      'sitedeck.events',
      'sitedeck.segments',
      'sitedeck.workspace.usage',
    ],
  }),
  'profiles.query': channel({
    input: z.object({
      condition: conditionSchema.default(EVERYONE),
      asOf,
      sort: sortSchema.default(DEFAULT_SORT),
      /** Countries sort by their names in this language. */
      language: z.enum(INTERFACE_LANGUAGES).default('en'),
      ...paging,
    }),
    output: returns<Page<Profile>>(),
    permission: 'audience.read',
    runs: 'query',
  }),
  'profiles.get': channel({
    input: z.object({ ProfileId: z.string() }),
    output: returns<Profile>(),
    permission: 'audience.read',
  }),
  /** Counts the options of a filter, among the profiles that meet `within`. */
  'profiles.facets': channel({
    input: z.object({
      filter: filterSchema.default(NO_FILTER),
      within: conditionSchema.default(EVERYONE),
      asOf,
    }),
    output: returns<Page<Facets>>(),
    permission: 'audience.read',
    runs: 'query',
  }),
  /** The fields that there are, payloads' included, and the types of event. */
  'profiles.fields': channel({
    input: z.object({}),
    output: returns<Page<FieldCatalogue>>(),
    permission: 'audience.read',
  }),
  /** A field's commonest values. */
  'profiles.values': channel({
    input: z.object({
      field: profileFieldSchema,
      condition: conditionSchema.default(EVERYONE),
      asOf,
      ...valueSearch,
    }),
    output: returns<Page<ValueCount>>(),
    permission: 'audience.read',
    runs: 'query',
  }),
  'events.values': channel({
    input: z.object({ field: eventFieldSchema, type: z.string().optional(), ...valueSearch }),
    output: returns<Page<ValueCount>>(),
    permission: 'audience.read',
    runs: 'query',
  }),
  /** One profile's events, newest first. */
  'events.timeline': channel({
    input: z.object({ ProfileId: z.string(), ...paging }),
    output: returns<Page<ProfileEvent>>(),
    permission: 'audience.read',
    runs: 'query',
  }),

  /** By name, each counted as of now. */
  'segments.list': channel({
    input: z.object({ archived: z.boolean().optional(), search: segmentName.optional() }),
    output: returns<Page<CountedSegment>>(),
    permission: 'audience.read',
    runs: 'query',
  }),
  'segments.get': channel({
    input: z.object({ SegmentId: z.string() }),
    output: returns<CountedSegment>(),
    permission: 'audience.read',
    runs: 'query',
  }),
  /** Finds a segment by its name, in any letter case, or by its id. */
  'segments.find': channel({
    input: z.object({ name: segmentName }),
    output: returns<Segment>(),
    permission: 'audience.read',
  }),
  'segments.create': channel({
    input: z.object({
      Name: segmentName,
      Description: z.string().trim().max(SEGMENT_LIMITS.descriptionLength).optional(),
      Condition: conditionSchema,
    }),
    output: returns<Segment>(),
    permission: 'audience.write',
    writes: 'audience',
    changes: ['sitedeck.segments', 'sitedeck.workspace.usage'],
  }),
  /** Renames, archives or restores. A segment is never deleted, since others may refer to it. */
  'segments.save': channel({
    input: z.object({
      SegmentId: z.string(),
      Name: segmentName.optional(),
      Archived: z.boolean().optional(),
    }),
    output: returns<Segment>(),
    permission: 'audience.write',
    writes: 'audience',
    changes: ['sitedeck.segments', 'epi.shell.context'],
  }),
};

import { z } from 'zod';
import type { ContentData } from '../../content/model.ts';
import type { Undoable } from '../../content/undo.ts';
import {
  type FieldComparison,
  MAX_REASON_LENGTH,
  type PendingVersion,
  type ScheduleOutcome,
} from '../../content/versions.ts';
import { CONTENT_STORES } from '../../stores/content.ts';
import { channel, type Page, returns } from '../channel.ts';
import { id, key, text } from './fields.ts';

const target = z.object({ key, etag: z.string() });
const instant = z.iso
  .datetime({ offset: true, error: 'Give a time such as 2030-01-31T08:00:00Z' })
  .transform((iso) => new Date(iso).toISOString())
  .refine((iso) => /^[1-8]\d{3}-/.test(iso), 'This year is out of range');

const changes = [...CONTENT_STORES, 'epi.shell.context'] as const;
const drafting = {
  output: returns<ContentData>(),
  permission: 'content.write',
  writes: 'site',
  changes,
} as const;
const publishing = { ...drafting, permission: 'content.publish' } as const;
const removing = { ...drafting, output: returns<ContentData & Undoable>() } as const;

/** Each write names a version and its etag, and answers with the version that then opens for editing. */
export const versionChannels = {
  'content.markReady': channel({ ...drafting, input: target }),
  /** Back to a draft, from ready or scheduled. */
  'content.withdraw': channel({ ...drafting, input: target }),
  'content.reject': channel({
    ...publishing,
    input: target.extend({ reason: text.trim().max(MAX_REASON_LENGTH).optional() }),
  }),
  'content.schedule': channel({ ...publishing, input: target.extend({ at: instant }) }),
  /** Ends the publishing of the version's language at a time, by default now. Null takes the end away. */
  'content.expire': channel({ ...publishing, input: target.extend({ at: instant.nullish() }) }),
  /** Copies a version into a new common draft. */
  'content.draftFrom': channel({ ...drafting, input: target }),
  'content.makeCommonDraft': channel({ ...drafting, input: target }),
  /** Deletes the draft, and opens the published version for editing. */
  'content.revert': channel({ ...removing, input: target }),
  'content.deleteVersion': channel({ ...removing, input: target }),
  /** `field` is `@name` or a property's path. The other version may be of another language. */
  'content.takeValue': channel({
    ...drafting,
    input: target.extend({ fromVersionId: id, field: z.string().min(1).max(1000) }),
  }),
  /** Without `from`, against the published version, or else the one before. */
  'content.compare': channel({
    input: z.object({ from: key.optional(), to: key }),
    output: returns<Page<FieldComparison>>(),
    permission: 'content.read',
    runs: 'query',
  }),
  'content.pending': channel({
    input: z.object({}),
    output: returns<Page<PendingVersion>>(),
    permission: 'content.read',
  }),
  'content.unpublished': channel({
    input: z.object({
      list: z.enum(['drafts', 'scheduled']).default('drafts'),
      skip: z.int().nonnegative().default(0),
      top: z.int().nonnegative().max(1000).default(100),
    }),
    output: returns<Page<PendingVersion>>(),
    permission: 'content.read',
    runs: 'query',
  }),
  /** Sitedeck calls this itself while a workspace is open. */
  'content.publishDue': channel({
    input: z.object({}),
    output: returns<ScheduleOutcome[]>(),
    permission: 'workspace.manage',
    writes: 'site',
    changes,
  }),
};

import { z } from 'zod';
import type { PastImport, StoredProblem, UndoEffect, UndoPlan } from '../../audience/history.ts';
import { fileTargetSchema, TABLE_FORMATS } from '../../files.ts';
import { channel, type Page, returns } from '../channel.ts';
import { paging, VISITOR_DATA } from './common.ts';

const importId = z.int().min(1);

export const historyChannels = {
  /** Newest first, those that have been undone included. */
  'imports.list': channel({
    input: z.object(paging),
    output: returns<Page<PastImport>>(),
    permission: 'audience.read',
  }),
  'imports.problems': channel({
    input: z.object({ importId, ...paging }),
    output: returns<Page<StoredProblem>>(),
    permission: 'audience.read',
  }),
  'imports.saveProblems': channel({
    input: z.object({ importId, target: fileTargetSchema, format: z.enum(TABLE_FORMATS).default('csv') }),
    output: returns<{ count: number; warnings: string[] }>(),
    permission: 'audience.read',
    runs: 'job',
  }),
  /** One item: what undoing the import would do, and what stands in the way. */
  'imports.planUndo': channel({
    input: z.object({ importId }),
    output: returns<Page<UndoPlan>>(),
    permission: 'audience.read',
    runs: 'query',
  }),
  /** A refusal is a `conflict`, with the `blockers` in its details. */
  'imports.undo': channel({
    input: z.object({ importId, discardEdits: z.boolean().default(false) }),
    output: returns<UndoEffect>(),
    permission: 'audience.write',
    runs: 'job',
    writes: 'audience',
    changes: VISITOR_DATA,
  }),
};

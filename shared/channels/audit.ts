import { z } from 'zod';
import { AUDIT_FORMATS, type AuditEntry, auditFilterSchema } from '../admin/audit.ts';
import { fileTargetSchema } from '../files.ts';
import { paging } from './audience/common.ts';
import { channel, type Page, returns } from './channel.ts';

const reads = { permission: 'audit.read', runs: 'query' } as const;

/** No channel changes or deletes an entry. */
export const auditChannels = {
  /** Newest first. */
  'audit.list': channel({
    ...reads,
    input: auditFilterSchema.extend(paging),
    output: returns<Page<AuditEntry>>(),
  }),
  /** Everyone who has an entry, also users and keys that have since been removed. */
  'audit.users': channel({ ...reads, input: z.object({}), output: returns<Page<{ name: string }>>() }),
  'audit.export': channel({
    ...reads,
    input: auditFilterSchema.extend({ format: z.enum(AUDIT_FORMATS), target: fileTargetSchema }),
    output: returns<{ count: number; warnings: string[] }>(),
    runs: 'job',
  }),
};

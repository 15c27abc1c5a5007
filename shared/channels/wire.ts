import { z } from 'zod';
import { CodedError, type Failure } from '../errors.ts';
import type { StoreChange } from '../stores/changes.ts';

export const callRequestSchema = z.object({
  channel: z.string().max(200),
  input: z.unknown().optional(),
  /** Lets the caller follow or cancel the call while it runs. */
  id: z.string().min(1).max(100).optional(),
  /** Names the calling page, which gets its changes in the reply and can skip the announcement. */
  client: z.string().max(100).optional(),
  /** What `workspaces.opening` answered when the page started. After a reopening the call is refused. */
  opening: z.string().max(100).optional(),
  dryRun: z.boolean().optional(),
  /** The add-on that the console calls for. The call then has only the rights that it and the user share. */
  addon: z.string().max(100).optional(),
});

export type CallRequest = z.infer<typeof callRequestSchema>;

export type Reply = { ok: true; value: unknown; changes: StoreChange[] } | { ok: false; error: Failure };

/** Sent to every open console after a write. */
export interface Announcement {
  changes: StoreChange[];
  client: string | null;
}

/** The value of a reply, or its failure thrown. The channel's declaration vouches for the type. */
export function unwrap<Value>(reply: Reply): Value {
  if (!reply.ok) throw CodedError.from(reply.error);
  return reply.value as Value;
}

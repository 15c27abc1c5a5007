import { z } from 'zod';
import { TABLE_FORMATS } from '../files.ts';
import { INTERFACE_LANGUAGES } from '../profile.ts';

export const AUDIT_AREAS = ['content', 'audience', 'addons', 'admin'] as const;
export type AuditArea = (typeof AUDIT_AREAS)[number];

export const AUDIT_FORMATS = [...TABLE_FORMATS, 'json'] as const;
export type AuditFormat = (typeof AUDIT_FORMATS)[number];

/** What an entry can lead to. */
export type TargetKind = 'content' | 'type' | 'profile' | 'segment' | 'definition' | 'import' | 'addon';

export interface AuditTarget {
  kind: TargetKind;
  id: string;
}

export interface AuditEntry {
  /** Its database and row, such as `site-12`. */
  id: string;
  at: string;
  /** Earlier than `at` when the entry stands for a run of calls, such as autosaves. */
  since: string;
  /** A user's name, or `key:` and an API key's. */
  user: string;
  /** The add-on that acted for the user. */
  addon: string | null;
  area: AuditArea;
  action: string;
  /** What was done, as a sentence. */
  text: string;
  subject: string | null;
  /** Where `subject` begins in `text`. */
  subjectAt: number | null;
  /** Null when there is nothing to open, or no longer. */
  target: AuditTarget | null;
  details: { name: string; label: string; value: string }[];
}

const instant = z.iso.datetime({ offset: true });

/** What is left out does not narrow. */
export const auditFilterSchema = z.object({
  /** Each word has to occur, whatever its case and accents. */
  text: z.string().max(200).optional(),
  user: z.string().max(500).optional(),
  area: z.enum(AUDIT_AREAS).optional(),
  from: instant.optional(),
  /** The first instant that is left out. */
  until: instant.optional(),
  /** Of the sentences. */
  language: z.enum(INTERFACE_LANGUAGES).default('en'),
});

export type AuditFilter = z.output<typeof auditFilterSchema>;

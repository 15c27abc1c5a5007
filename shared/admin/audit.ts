export const AUDIT_AREAS = ['content', 'audience', 'addons', 'admin'] as const;
export type AuditArea = (typeof AUDIT_AREAS)[number];

/** What an entry can lead to. */
export type TargetKind = 'content' | 'type' | 'profile' | 'segment' | 'definition' | 'import' | 'addon';

export interface AuditTarget {
  kind: TargetKind;
  id: string;
}

import type { Workspace } from '#core/workspace.ts';
import type { AuditEntry } from '#shared/admin/audit.ts';
import type { InterfaceLanguage } from '#shared/profile.ts';
import type { EntryRow } from './search.ts';
import { findPerson, stillExists } from './targets.ts';
import { detailsOf, sentenceOf, WORDS } from './wording.ts';

export interface Reader {
  language: InterfaceLanguage;
  mayReadPeople: boolean;
}

export function toEntry(workspace: Workspace, row: EntryRow, reader: Reader): AuditEntry {
  const { subject, target } = subjectOf(workspace, row, reader);
  return {
    id: `${row.database}-${row.id}`,
    at: new Date(row.at).toISOString(),
    since: new Date(row.since).toISOString(),
    user: row.actor,
    addon: row.addon,
    area: row.area,
    action: row.action,
    ...sentenceOf({ ...row, subject }, reader.language),
    subject,
    target,
    details: detailsOf(JSON.parse(row.details), reader.language),
  };
}

function subjectOf(
  workspace: Workspace,
  { subject, target_kind: kind, target_id: id }: EntryRow,
  { language, mayReadPeople }: Reader,
): Pick<AuditEntry, 'subject' | 'target'> {
  if (kind === null || id === null) return { subject, target: null };
  if (kind !== 'profile')
    return { subject, target: stillExists(workspace, { kind, id }, subject) ? { kind, id } : null };

  const { people } = WORDS[language];
  if (!mayReadPeople) return { subject: people.hidden, target: null };
  const person = findPerson(workspace.audience, id);
  return person
    ? { subject: person.label, target: { kind, id: person.guid } }
    : { subject: people.gone, target: null };
}

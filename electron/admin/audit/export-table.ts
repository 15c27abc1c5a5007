import type { Table } from '#core/files/table/table.ts';
import type { AuditEntry, AuditFormat } from '#shared/admin/audit.ts';
import type { InterfaceLanguage } from '#shared/profile.ts';
import { WORDS } from './wording.ts';

const COLUMNS = ['at', 'user', 'addon', 'area', 'text', 'details', 'subject', 'action', 'since'] as const;

/** JSON is read by programs, and so has field names for headers, whatever the language. */
export function exportTable(
  entries: IteratorObject<AuditEntry>,
  format: AuditFormat,
  language: InterfaceLanguage,
): Table {
  return {
    headers: COLUMNS.map((column) => (format === 'json' ? column : WORDS[language].columns[column])),
    rows: entries.map((entry) => {
      const cells = {
        ...entry,
        at: new Date(entry.at),
        since: new Date(entry.since),
        details: entry.details.map(({ label, value }) => `${label}: ${value}`).join('; '),
      };
      return COLUMNS.map((column) => cells[column]);
    }),
  };
}

import type { Call, Handlers } from '#core/feature.ts';
import { refuseOversize, writeTable } from '#core/files/table/write-table.ts';
import type { Workspace } from '#core/workspace.ts';
import type { AuditFilter } from '#shared/admin/audit.ts';
import type { auditChannels } from '#shared/channels/audit.ts';
import { pageOf } from '#shared/channels/channel.ts';
import { toEntry } from './entries.ts';
import { exportTable } from './export-table.ts';
import { type EntryRow, search, usersInLog } from './search.ts';

export function auditHandlers(workspace: Workspace): Handlers<typeof auditChannels> {
  function open(filter: AuditFilter, { caller }: Call) {
    const mayReadPeople = caller.permissions.includes('audience.read');
    return {
      ...search(workspace, filter, mayReadPeople),
      entryOf: (row: EntryRow) => toEntry(workspace, row, { language: filter.language, mayReadPeople }),
    };
  }

  return {
    'audit.list'({ skip, top, ...filter }, call) {
      const { rows, count, entryOf } = open(filter, call);
      const items = rows().drop(skip).take(top).map(entryOf).toArray();
      // A search for words reads every entry, which a first page that is not full has done already.
      return { items, total: skip === 0 && items.length < top ? items.length : count() };
    },

    'audit.users': () => pageOf(usersInLog(workspace).map((name) => ({ name }))),

    'audit.export'({ format, target, ...filter }, call) {
      const { rows, count, entryOf } = open(filter, call);
      const total = count();
      refuseOversize(format, total, 1);
      const path = call.createFile(target);
      const entries = rows().map((row, done) => {
        call.progress({ step: 'writing', done, total });
        return entryOf(row);
      });
      return writeTable(path, format, exportTable(entries, format, filter.language));
    },
  };
}

import type { Database } from '#core/database/database.ts';
import type { Handlers } from '#core/feature.ts';
import type { Cell } from '#core/files/table/table.ts';
import { writeTable } from '#core/files/table/write-table.ts';
import { MAX_PAGE_SIZE } from '#shared/audience/profile.ts';
import type { historyChannels } from '#shared/channels/audience/history.ts';
import { pageOf } from '#shared/channels/channel.ts';
import { getImport, listImports } from '../history/imports.ts';
import { readProblems } from '../history/problem-log.ts';
import { planUndo, undoImport } from '../history/undo.ts';

export function historyHandlers(db: Database): Handlers<typeof historyChannels> {
  return {
    'imports.list': ({ skip, top }) => listImports(db, skip, top),

    'imports.problems': ({ importId, skip, top }) => ({
      total: getImport(db, importId).problemCount,
      items: readProblems(db, importId, skip, top),
    }),

    'imports.saveProblems'({ importId, target, format }, call) {
      const { problemCount } = getImport(db, importId);
      function* rows(): Generator<Cell[]> {
        for (let done = 0; done < problemCount; done += MAX_PAGE_SIZE) {
          call.progress({ step: 'writing', done, total: problemCount });
          for (const { file, line, message } of readProblems(db, importId, done, MAX_PAGE_SIZE))
            yield [file, line, message];
        }
      }
      return writeTable(call.createFile(target), format, {
        headers: ['File', 'Line', 'Problem'],
        rows: rows(),
      });
    },

    'imports.planUndo': ({ importId }) => pageOf([db.transaction(planUndo)(db, importId)]),

    'imports.undo': ({ importId, discardEdits }, call) => undoImport(db, importId, discardEdits, call),
  };
}

import type { Database } from '#core/database/database.ts';
import type { Call, Handlers } from '#core/feature.ts';
import type { ImportKind } from '#shared/audience/history.ts';
import type { ImportOptions } from '#shared/audience/import.ts';
import type { importChannels } from '#shared/channels/audience/import.ts';
import type { FileRef } from '#shared/files.ts';
import { importFiles } from '../import/import-files.ts';
import { previewFile } from '../import/preview.ts';
import { withSources } from '../import/source/unpack.ts';

export function importHandlers(db: Database, cache: string): Handlers<typeof importChannels> {
  const importer =
    (kind: ImportKind) =>
    ({ files, ...options }: ImportOptions & { files: FileRef[] }, call: Call) =>
      withSources(files.map(call.openFile), cache, call.progress, (sources) =>
        importFiles(db, kind, sources, options, call),
      );

  return {
    'profiles.import': importer('profiles'),
    'events.import': importer('events'),
    'imports.preview': ({ file: ref, ...options }, call) => {
      const file = call.openFile(ref);
      call.progress({ step: 'reading', subject: file.name });
      return withSources([file], cache, call.progress, (sources) => {
        const parts = sources.flatMap((source) => source.parts);
        return previewFile(db, { name: file.name, parts }, options, call.throwIfCancelled);
      });
    },
  };
}

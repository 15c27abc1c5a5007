import type { Database } from '#core/database/database.ts';
import type { Handlers } from '#core/feature.ts';
import type { importChannels } from '#shared/channels/audience/import.ts';
import { importProfiles } from '../import/import-profiles.ts';

export function importHandlers(db: Database): Handlers<typeof importChannels> {
  return {
    'profiles.import': ({ files, ...options }, call) =>
      importProfiles(db, files.map(call.openFile), options, call),
  };
}

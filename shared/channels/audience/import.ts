import { z } from 'zod';
import { IMPORT_LIMITS, type ImportReport, importOptionsSchema } from '../../audience/import.ts';
import { fileRefSchema } from '../../files.ts';
import { channel, returns } from '../channel.ts';
import { VISITOR_DATA } from './common.ts';

export const importChannels = {
  /** All the files or none of them. */
  'profiles.import': channel({
    input: importOptionsSchema.extend({ files: z.array(fileRefSchema).min(1).max(IMPORT_LIMITS.files) }),
    output: returns<ImportReport>(),
    permission: 'audience.write',
    runs: 'job',
    writes: 'audience',
    changes: VISITOR_DATA,
  }),
};

import { z } from 'zod';
import {
  eventTypeSchema,
  IMPORT_KINDS,
  IMPORT_LIMITS,
  type ImportPreview,
  type ImportReport,
  importOptionsSchema,
  readingOptionsSchema,
} from '../../audience/import.ts';
import { fileRefSchema } from '../../files.ts';
import { channel, returns } from '../channel.ts';
import { VISITOR_DATA } from './common.ts';

const importInput = importOptionsSchema.extend({
  files: z.array(fileRefSchema).min(1).max(IMPORT_LIMITS.files),
});

/** All the files or none of them. */
const imports = {
  output: returns<ImportReport>(),
  permission: 'audience.write',
  runs: 'job',
  writes: 'audience',
  changes: VISITOR_DATA,
} as const;

export const importChannels = {
  'profiles.import': channel({ input: importInput, ...imports }),
  'events.import': channel({ input: importInput.extend({ type: eventTypeSchema.optional() }), ...imports }),
  /** Without a `kind`, it is guessed. */
  'imports.preview': channel({
    input: readingOptionsSchema.extend({
      file: fileRefSchema,
      kind: z.enum(IMPORT_KINDS).optional(),
      remembered: z.boolean().default(true),
    }),
    output: returns<ImportPreview>(),
    permission: 'audience.write',
    runs: 'job',
  }),
};

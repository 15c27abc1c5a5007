import { z } from 'zod';

/** A file for a channel to read: a path on this machine, or one that a browser has uploaded. */
export const fileRefSchema = z.union([
  z.strictObject({
    path: z
      .string()
      .min(1)
      .refine((path) => !path.includes('\0'), 'A path cannot hold a NUL'),
  }),
  z.strictObject({ upload: z.uuid(), name: z.string().min(1).max(255) }),
]);

export type FileRef = z.infer<typeof fileRefSchema>;

/** Where a channel writes a file: a path on this machine, or a new id that a browser then downloads. */
export const fileTargetSchema = z.union([
  z.strictObject({ path: z.string().min(1) }),
  z.strictObject({ download: z.uuid() }),
]);

export type FileTarget = z.infer<typeof fileTargetSchema>;

export function fileNameOf(file: FileRef): string {
  return 'path' in file ? (file.path.split(/[\\/]/).findLast(Boolean) ?? file.path) : file.name;
}

/** A name made from users' text that every file system takes. */
export function safeFileName(name: string): string {
  return name
    .replace(/[<>:"/\\|?*\p{Cc}]/gu, '_')
    .replace(/^[. ]+/, '')
    .replace(/^(.{100}).+(\.\w+)$/u, '$1$2');
}

/** What a table can be saved as. Each is also the file's extension. */
export const TABLE_FORMATS = ['xlsx', 'csv'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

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

export function fileNameOf(file: FileRef): string {
  return 'path' in file ? (file.path.split(/[\\/]/).findLast(Boolean) ?? file.path) : file.name;
}

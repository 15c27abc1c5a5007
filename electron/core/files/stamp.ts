import { statSync } from 'node:fs';

/** Changes whenever the file does. Null where there is no file. */
export function stampOf(path: string): string | null {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeNs}` : null;
}

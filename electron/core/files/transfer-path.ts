import { hash } from 'node:crypto';
import { join } from 'node:path';
import type { Caller } from '#shared/permissions.ts';

/** Where an upload or a download lies. The same id means another file for each user. */
export function transferPath(folder: string, { name }: Caller, id: string): string {
  return join(folder, `${hash('sha256', name).slice(0, 32)}-${id}`);
}

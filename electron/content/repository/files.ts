import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Database, sql } from '#core/database/database.ts';
import { formatVersionOf } from '#core/database/migrate.ts';

export interface StoredFile {
  hash: string;
  bytes: number;
}

const MAX_PICTURE_BYTES = 8 * 2 ** 20;

/** Told by their first bytes, not by their names. SVG is left out because it can hold script. */
const PICTURE_TYPES: [start: RegExp, type: string][] = [
  [/^\x89PNG/, 'image/png'],
  [/^\xff\xd8\xff/, 'image/jpeg'],
  [/^GIF8/, 'image/gif'],
  [/^RIFF.{4}WEBP/s, 'image/webp'],
];

export function blobPath(folder: string, hash: string): string {
  return join(folder, hash.slice(0, 2), hash);
}

export async function hashOf(chunks: AsyncIterable<Buffer>): Promise<string> {
  const digest = createHash('sha256');
  for await (const chunk of chunks) digest.update(chunk);
  return digest.digest('hex');
}

/** The hashes that anything names, the old values of a step that can be undone included. */
export function usedBlobs(db: Database): Set<string> {
  const ofUndo = `UNION SELECT coalesce(old_values ->> 'hash', old_values ->> 'blob_hash') FROM content_undo_rows
    WHERE table_name IN ('content_files', 'content_package_entries')`;
  // A backup is also made of format 1, which had no undo.
  const query = `SELECT hash FROM content_files UNION SELECT blob_hash FROM content_package_entries
    ${formatVersionOf(db) > 1 ? ofUndo : ''}`;
  const hashes = sql<string | null>(db, query).pluck().all();
  return new Set(hashes.filter((hash) => hash !== null));
}

export function registerFile(db: Database, address: string, { hash, bytes }: StoredFile): void {
  sql(db, 'INSERT OR REPLACE INTO content_files VALUES (?, ?, ?)').run(address, hash, bytes);
}

export function findFile(db: Database, address: string | null): StoredFile | undefined {
  return sql<StoredFile>(db, 'SELECT hash, bytes FROM content_files WHERE address = ?').get(address);
}

export function pictureDataUrl(folder: string, hash: string): string | null {
  const path = blobPath(folder, hash);
  const size = statSync(path, { throwIfNoEntry: false })?.size;
  if (!size || size > MAX_PICTURE_BYTES) return null;
  const bytes = readFileSync(path);
  const start = bytes.toString('latin1', 0, 12);
  const type = PICTURE_TYPES.find(([pattern]) => pattern.test(start))?.[1];
  return type ? `data:${type};base64,${bytes.toString('base64')}` : null;
}

import { createReadStream } from 'node:fs';
import { type Database, sql } from '#core/database/database.ts';
import { explainSystemError } from '#core/failures.ts';
import type { Inspection } from '#core/inspection.ts';
import type { Damage } from '#shared/admin/check.ts';
import { blobPath, hashOf, usedBlobs } from '../repository/files.ts';

/** Reads every file that the database names. One that nothing names does no harm. */
export const inspectMedia: Inspection['run'] = async (db, { blobs }, supervisor) => {
  const faults = new Map<string, Pick<Damage, 'kind' | 'remedy'>>();
  const hashes = [...usedBlobs(db)];
  for (const [done, hash] of hashes.entries()) {
    supervisor.progress({ step: 'checking', subject: 'blobs', done, total: hashes.length });
    const fault = await faultOf(blobPath(blobs, hash), hash);
    if (fault) faults.set(hash, fault);
  }
  // Someone may have undone an import meanwhile, which takes its files along.
  const stillUsed = usedBlobs(db);
  return [...faults]
    .filter(([hash]) => stillUsed.has(hash))
    .map(([hash, fault]) => ({
      area: 'media',
      ...fault,
      subject: blobPath('blobs', hash),
      detail: nameOf(db, hash),
    }));
};

async function faultOf(path: string, hash: string): Promise<Pick<Damage, 'kind' | 'remedy'> | null> {
  try {
    return (await hashOf(createReadStream(path))) === hash
      ? null
      : { kind: 'alteredBlob', remedy: 'putBack' };
  } catch (error) {
    const cause = explainSystemError(error);
    if (!cause) throw error;
    return cause.code === 'storage'
      ? { kind: 'unreadableBlob', remedy: 'allow' }
      : { kind: 'missingBlob', remedy: 'putBack' };
  }
}

/** What the user knows the file as: a media item, else an entry of an imported package. */
function nameOf(db: Database, hash: string): string {
  const name = sql<string>(
    db,
    `SELECT name FROM content_files JOIN content_versions ON file_address = address WHERE hash = @hash
     UNION ALL SELECT name FROM content_package_entries WHERE blob_hash = @hash LIMIT 1`,
  )
    .pluck()
    .get({ hash });
  return name ?? hash.slice(0, 8);
}

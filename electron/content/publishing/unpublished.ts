import { type Database, sql } from '#core/database/database.ts';
import type { Call } from '#core/feature.ts';
import type { Page } from '#shared/channels/channel.ts';
import { formatKey } from '#shared/content/keys.ts';
import type { PendingVersion } from '#shared/content/versions.ts';
import { accessOf } from '../access/access.ts';
import { findItem, isTrashed, lineageOf } from '../repository/items.ts';
import { summarizeVersion } from '../repository/versions.ts';
import { requireView } from '../repository/views.ts';

const LISTS = {
  // Those that wait for someone else come first, then the last changed.
  drafts: `status IN ('CheckedOut', 'CheckedIn', 'AwaitingApproval', 'Rejected')
    ORDER BY status = 'CheckedOut', saved_at DESC`,
  // An imported version can be published and still wait for its start.
  scheduled: `status = 'DelayedPublish' OR (status = 'Published' AND start_publish > @now) ORDER BY start_publish`,
};

/** The versions outside the trash that are on their way to being published, and that the caller may read. */
export function listUnpublished(
  db: Database,
  { list, skip, top }: { list: keyof typeof LISTS; skip: number; top: number },
  call: Call,
): Page<PendingVersion> {
  const may = accessOf(db, call.caller);
  const keys = sql<{ id: number; versionId: number }>(
    db,
    `SELECT item_id AS id, id AS versionId FROM content_versions WHERE ${LISTS[list]}, versionId`,
  )
    .all({ now: call.now.toISOString() })
    .filter(({ id }) => {
      call.throwIfCancelled();
      const item = findItem(db, id);
      return item && may(item, 'read') && !isTrashed(lineageOf(db, item));
    });
  return {
    items: keys
      .slice(skip, skip + top)
      .map((key) => ({ ...summarizeVersion(requireView(db, key).version), key: formatKey(key) })),
    total: keys.length,
  };
}

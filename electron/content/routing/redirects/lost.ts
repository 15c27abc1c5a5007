import { type Database, sql } from '#core/database/database.ts';
import type { Call } from '#core/feature.ts';
import { SystemNodes } from '#shared/content/model.ts';
import type { LostAddresses } from '#shared/content/redirects.ts';
import { CodedError } from '#shared/errors.ts';
import { accessOf, nameOf, requireAccess } from '../../access/access.ts';
import { isTrashed, lineageOf } from '../../repository/items.ts';
import { descendantIds } from '../../repository/subtree.ts';
import { requireView } from '../../repository/views.ts';
import { vacatedAddresses } from '../vacated.ts';
import { checkedTarget } from './edit.ts';
import { servedAt } from './list.ts';
import { foldPath, putRedirect, type RedirectRow, SELECT_REDIRECTS, type Source } from './table.ts';

type Context = Pick<Call, 'now' | 'caller'>;

const EXAMPLES = 3;

/** For each item in the trash, the addresses that went with it and have no replacement. */
export function listLost(db: Database, call: Context): LostAddresses[] {
  const may = accessOf(db, call.caller);
  const trashed = sql<number>(db, 'SELECT id FROM content_items WHERE parent_id = ? ORDER BY id DESC')
    .pluck()
    .all(SystemNodes.trash.id);
  return trashed.flatMap((id) => {
    const paths = may({ id }, 'read') ? lostWith(db, call, id).map(({ path }) => path) : [];
    return paths.length > 0
      ? { id, name: nameOf(db, id), count: paths.length, examples: paths.slice(0, EXAMPLES) }
      : [];
  });
}

/** Sends the visitors of a trashed item, and of all below it, to another, in their own language where it has that. */
export function replaceTrashed(db: Database, call: Context, id: number, targetId: number): { count: number } {
  const { item } = requireView(db, { id });
  requireAccess(db, call.caller, item, 'read');
  if (!isTrashed(lineageOf(db, item)))
    throw new CodedError('conflict', `"${nameOf(db, id)}" is not in the trash.`);
  const target = checkedTarget(db, call, { targetId, language: null });
  const sources = lostWith(db, call, id);
  for (const source of sources) putRedirect(db, call, source, target, false);
  return { count: sources.length };
}

/** Its own last addresses, and those that redirected to it, unless something else has taken them. */
function lostWith(db: Database, { caller, now }: Context, topId: number): Source[] {
  const may = accessOf(db, caller);
  const ids = [topId, ...descendantIds(db, topId)];
  const redirectsTo = sql<RedirectRow>(db, `${SELECT_REDIRECTS} WHERE target_id = ?`);
  const sources: Source[] = ids
    .filter((id) => may({ id }, 'read'))
    .flatMap((id) => [...vacatedAddresses(db, id), ...redirectsTo.all(id)])
    .filter((source) => servedAt(db, source, now).length === 0);
  return [...new Map(sources.map((source) => [`${source.siteId} ${foldPath(source)}`, source])).values()];
}

import type { Database } from '#core/database/database.ts';
import type { Condition } from '#shared/audience/condition.ts';
import type { Profile } from '#shared/audience/profile.ts';
import type { Page } from '#shared/channels/channel.ts';
import type { SortKey } from '#shared/odata/read.ts';
import { readProfiles } from '../profiles/read-profiles.ts';
import { type FieldSql, profileField } from '../query/sql/fields.ts';
import { q } from '../query/sql/fragment.ts';
import { whileWanted } from '../query/sql/functions.ts';
import type { SqlEngine } from '../query/sql-engine.ts';
import { type Paging, selectPage } from './select-page.ts';

const DERIVED_FIELDS = new Map<string, FieldSql>([
  ['CountryCode', { value: q`p.country_key` }],
  ['ContactInformation', { value: q`p.contact_flags` }],
]);

/** Oldest first by default, so that paging is not upset by people who visit meanwhile. */
export function listProfiles(
  db: Database,
  engine: SqlEngine,
  condition: Condition,
  order: SortKey[],
  paging: Paging,
): Page<Profile> {
  // Not `engine.matches`, which gives up the email's index when the filter also reads a payload.
  const matches = q`profiles AS p WHERE ${whileWanted(q`p.id`, engine.test(condition))}`;
  const fieldOf = (path: string): FieldSql => DERIVED_FIELDS.get(path) ?? profileField(path);
  const { items, total } = selectPage(engine, { id: q`p.id`, matches, order, fieldOf }, paging);
  return { items: readProfiles(db, items), total };
}

import { damagedRows, type Inspection, rowRule } from '#core/inspection.ts';
import type { DamageKind } from '#shared/admin/check.ts';
import { derivedColumns, noFields } from './profiles/fields.ts';

function rule(kind: DamageKind, query: string): Inspection {
  return { database: 'audience', run: rowRule({ area: 'audience', kind }, query) };
}

type DerivedRow = [id: number, name: string | null, info: string, ...derived: unknown[]];

/** The country's key is left out: it comes from the runtime's list of names, which an update can change. */
const inspectDerivedColumns: Inspection['run'] = (db, _, { throwIfCancelled }) => {
  const rows = db.prepare<[], DerivedRow>(
    `SELECT id, name, info, contact_flags, search_text, name_key, email_key FROM profiles WHERE json_valid(info)`,
  );
  function* wrongIds(): Generator<number> {
    for (const [id, name, info, ...stored] of rows.raw().iterate()) {
      throwIfCancelled();
      const [flags, , ...keys] = derivedColumns({ ...noFields(), name, info: JSON.parse(info) });
      if ([flags, ...keys].some((value, index) => value !== stored[index])) yield id;
    }
  }
  return damagedRows({ area: 'audience', kind: 'wrongProfileIndex' }, wrongIds());
};

export const audienceInspections: Inspection[] = [
  rule(
    'unreadableProfile',
    `SELECT id FROM profiles WHERE NOT json_valid(info) OR NOT json_valid(coalesce(payload, 'null'))`,
  ),
  { database: 'audience', run: inspectDerivedColumns },
  rule(
    'wrongActivity',
    `SELECT id FROM profiles
     JOIN (SELECT profile_id AS id, min(time) AS first, max(time) AS last FROM events GROUP BY 1) USING (id)
     WHERE (first_seen <= first AND last_seen >= last AND visits > 0) IS NOT TRUE`,
  ),
  rule(
    'wrongDeviceScope',
    `SELECT DISTINCT id FROM devices JOIN profiles ON id = profile_id WHERE devices.scope_id <> profiles.scope_id`,
  ),
  rule('unreadableEvent', 'SELECT id FROM events WHERE payload IS NOT NULL AND NOT json_valid(payload)'),
];

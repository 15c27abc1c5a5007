import { type Database, sql } from '#core/database/database.ts';
import type { Erased } from '#core/traces.ts';
import { parseContextUri } from '#shared/context.ts';
import { isObject, type Json } from '#shared/json.ts';

/** Whether an add-on has, or may once have had, something stored. */
export function mayHaveStored(site: Database): boolean {
  return sql(site, 'SELECT 1 FROM addon_items UNION ALL SELECT 1 FROM addon_grants').get() !== undefined;
}

/** Deletes what add-ons have stored about people, and takes their mentions out of the rest. */
export function forgetInAddonData(site: Database, erased: Erased): void {
  const items = sql<{ position: number; id: string; item: string }>(
    site,
    'SELECT position, id, item FROM addon_items',
  );
  for (const { position, id, item } of items.all()) {
    const rest = erased.keysAndNames.areIn(id) ? undefined : without(JSON.parse(item), erased);
    const json = rest && JSON.stringify(rest);
    if (!json) sql(site, 'DELETE FROM addon_items WHERE position = ?').run(position);
    else if (json !== item) {
      sql(site, 'UPDATE addon_items SET item = ?, bytes = ? WHERE position = ?').run(
        json,
        Buffer.byteLength(json),
        position,
      );
    }
  }
}

/** Undefined for what is about them: a key or its context URI, and an object that has one as a field. */
function without(value: Json, erased: Erased): Json | undefined {
  if (typeof value === 'string')
    return erased.keys.has(parseContextUri(value)?.id ?? value)
      ? undefined
      : erased.keysAndNames.redact(value);
  if (Array.isArray(value))
    return value.map((each) => without(each, erased)).filter((each) => each !== undefined);
  if (!isObject(value)) return value;

  const fields: [string, Json][] = [];
  for (const [name, inner = null] of Object.entries(value)) {
    const rest = without(inner, erased);
    if (rest === undefined && typeof inner === 'string') return undefined;
    if (rest !== undefined && !erased.keysAndNames.areIn(name)) fields.push([name, rest]);
  }
  return Object.fromEntries(fields);
}

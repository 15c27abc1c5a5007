import { MAX_PAYLOAD_DEPTH, payloadPath } from '#shared/audience/field.ts';
import type { Json, JsonObject } from '#shared/json.ts';

/** A payload's values by path. A list is one value. */
export function payloadValues(payload: JsonObject | null): Map<string, Json> {
  const values = new Map<string, Json>();
  function visit(object: JsonObject, parents: string[]): void {
    for (const [key, value] of Object.entries(object)) {
      if (value === null || value === undefined) continue;
      const keys = [...parents, key];
      if (typeof value === 'object' && !Array.isArray(value) && keys.length < MAX_PAYLOAD_DEPTH)
        visit(value, keys);
      else values.set(payloadPath(keys), value);
    }
  }
  visit(payload ?? {}, []);
  return values;
}

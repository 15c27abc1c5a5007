import { MAX_PAYLOAD_DEPTH } from '#shared/audience/field.ts';
import type { Json } from '#shared/json.ts';

/** A list or a truth value that an export had to write as text. Undefined for any other text. */
export function spelledValue(text: string): Json | undefined {
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  if (!text.startsWith('[')) return undefined;
  try {
    const list: Json = JSON.parse(text);
    return fitsDepth(list, MAX_PAYLOAD_DEPTH) ? list : undefined;
  } catch {
    return undefined;
  }
}

function fitsDepth(value: Json | undefined, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return levels > 0 && Object.values(value).every((each) => fitsDepth(each, levels - 1));
}

import type { Json } from '#shared/json.ts';
import { KQL_LIMITS } from '#shared/kql/limits.ts';
import type { Watch } from './watch.ts';

/** Node has both; TypeScript's library for ES2024 does not. */
const { rawJSON, isRawJSON } = JSON as unknown as {
  rawJSON(text: string): Json;
  isRawJSON(value: unknown): boolean;
};

/** `onLong` gets the digits of each integer that a JavaScript number cannot hold. By default they are kept as they are. */
export function readJson(text: string, onLong: (digits: string) => Json = rawJSON): Json {
  if (!/\d{16}/.test(text)) return JSON.parse(text);
  return JSON.parse(text, (_, value: Json, context?: { source?: string }) => {
    const source = context?.source ?? '';
    return /^-?\d+$/.test(source) && !Number.isSafeInteger(value) ? onLong(source) : value;
  });
}

export function isBag(value: Json): value is Record<string, Json> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !isRawJSON(value);
}

export function arrayIn(text: string | null): Json[] | undefined {
  return text?.startsWith('[') ? (readJson(text) as Json[]) : undefined;
}

/** A dynamic null is SQL's NULL. */
export function writeJson(value: Json | undefined): string | null {
  return value === null || value === undefined ? null : JSON.stringify(value);
}

export function textOf(value: Json): string {
  return typeof value === 'string' ? value : (writeJson(value) ?? '');
}

/** Refuses deep nesting, because what reads JSON recurses, here and in SQLite. */
export function shallow(json: string, watch: Watch): string {
  const { nesting } = KQL_LIMITS;
  for (let at = 0, depth = 0, isInString = false; at < json.length; at++) {
    const character = json[at];
    if (character === '"') isInString = !isInString;
    else if (isInString) at += character === '\\' ? 1 : 0;
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > nesting)
      throw watch.tooLarge(`The query makes a dynamic value of more than ${nesting} levels.`);
  }
  return json;
}

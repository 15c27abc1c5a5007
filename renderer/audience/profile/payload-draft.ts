import { MAX_PAYLOAD_DEPTH, payloadKeys, payloadPath } from '#shared/audience/field.ts';
import type { ProfileChange } from '#shared/audience/profile-edit.ts';
import type { Json, JsonObject } from '#shared/json.ts';

export const DRAFT_KINDS = ['text', 'number', 'boolean', 'list'] as const;
export type DraftKind = (typeof DRAFT_KINDS)[number];

/** A payload field as the form holds it. */
export interface DraftField {
  key: number;
  /** Below `Payload`, with dots between its levels. */
  name: string;
  /** Null for a value that the form can only keep or remove, such as a list of objects. */
  kind: DraftKind | null;
  text: string;
  items: string[];
}

const PREFIX = 'Payload.';

export function draftOf(payload: JsonObject | null): DraftField[] {
  return leavesOf(payload ?? {}, []).map(([keys, value], key) => ({
    key,
    name: payloadPath(keys).slice(PREFIX.length),
    kind: kindOf(value),
    text: typeof value === 'string' ? value : JSON.stringify(value),
    items: kindOf(value) === 'list' ? (value as string[]) : [],
  }));
}

/** Carries the value over between a list and a single one. */
export function withKind(field: DraftField, kind: DraftKind): DraftField {
  if (kind === 'list') return { ...field, kind, items: field.text ? [field.text] : [] };
  return { ...field, kind, text: field.kind === 'list' ? field.items.join(', ') : field.text };
}

export function nameFault(field: DraftField, all: DraftField[]): 'noName' | 'badName' | 'takenName' | null {
  const name = field.name.trim();
  if (!name) return valueIn(field) === null ? null : 'noName';
  if (!payloadKeys(PREFIX + name)) return 'badName';
  return all.some((other) => other.key < field.key && other.name.trim() === name) ? 'takenName' : null;
}

export function isBadNumber(field: DraftField): boolean {
  return field.kind === 'number' && !Number.isFinite(valueIn(field) ?? 0);
}

/** Only what the user has touched, so that a change made meanwhile to another field holds. */
export function changesBetween(before: DraftField[], after: DraftField[]): ProfileChange[] {
  const touched = after.filter((field) => !before.includes(field) && field.name.trim());
  const replaced = before.filter((field) => !after.some(({ name }) => name === field.name));
  return [
    ...replaced.map(({ name }) => ({ field: PREFIX + name, value: null })),
    ...touched.map((field) => ({ field: PREFIX + field.name.trim(), value: valueIn(field) })),
  ];
}

function valueIn({ kind, text, items }: DraftField): ProfileChange['value'] {
  if (kind === 'list') return items.length > 0 ? items : null;
  if (kind === 'boolean') return text === 'true';
  if (!text.trim()) return null;
  // A comma before exactly three digits could as well mark thousands, and so is no number.
  return kind === 'number' ? Number(text.replace(/\s/g, '').replace(/,(?!\d{3}$)/, '.')) : text;
}

function kindOf(value: Json): DraftKind | null {
  if (typeof value === 'string') return value.includes('\n') ? null : 'text';
  if (typeof value === 'object')
    return Array.isArray(value) && value.every((item) => typeof item === 'string') ? 'list' : null;
  return typeof value === 'number' ? 'number' : 'boolean';
}

function leavesOf(object: JsonObject, above: string[]): [keys: string[], value: Json][] {
  return Object.entries(object).flatMap(([key, value]): [string[], Json][] => {
    const keys = [...above, key];
    if (value === null || !key) return [];
    const isBranch = typeof value === 'object' && !Array.isArray(value) && keys.length < MAX_PAYLOAD_DEPTH;
    return isBranch ? leavesOf(value, keys) : [[keys, value]];
  });
}

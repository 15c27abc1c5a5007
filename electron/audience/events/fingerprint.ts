import { hash } from 'node:crypto';
import type { Json } from '#shared/json.ts';
import type { NewEvent } from './event-table.ts';

/** 48 bits for what an event says beyond its person, time and type. Stored for ever, so it must not change. */
export function fingerprintOf({ device, value, pageUri, pageTitle, payload }: NewEvent): number {
  const content = `${device}\0${value ?? ''}\0${pageUri ?? ''}\0${pageTitle ?? ''}\0${spelled(payload ?? {})}`;
  return Number.parseInt(hash('sha1', content).slice(0, 12), 16) - 2 ** 47;
}

/** The same whatever the order and letter case of the columns, and whether `12` was read as text or as a number. */
function spelled(value: Json | undefined): string {
  if (typeof value !== 'object' || value === null) return String(value ?? '');
  if (Array.isArray(value)) return `[${value.map(spelled).join('\0')}]`;
  const members: string[] = [];
  for (const key of Object.keys(value)) {
    const member = spelled(value[key]);
    if (member !== '') members.push(`${key.toLowerCase()}\0${member}`);
  }
  return `{${members.sort().join('\0')}}`;
}

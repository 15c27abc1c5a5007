import { z } from 'zod';
import type { Failure } from '../errors.ts';
import { KEY_RIGHTS, type KeyRight } from '../permissions.ts';

export const USUAL_PORT = 7433;
export const LOOPBACK = '127.0.0.1';

export interface ApiKey {
  id: string;
  name: string;
  /** The key's first characters, to recognise it by. */
  prefix: string;
  rights: KeyRight[];
  createdAt: string;
  /** Up to a minute behind. */
  lastUsedAt: string | null;
}

/** The only time that the key itself is told. */
export interface NewApiKey extends ApiKey {
  key: string;
}

export const newKeySchema = z.object({
  name: z.string().trim().normalize().min(1).max(100),
  rights: z.array(z.enum(KEY_RIGHTS)).min(1),
});

/** A web site whose pages may call the Profile Store routes. */
export interface AllowedOrigin {
  origin: string;
}

/** An origin as a browser sends it, or null for text that is more or less than one. */
export function readOrigin(text: string): string | null {
  const url = /^\s*https?:\/\/[^*]+$/i.test(text) ? URL.parse(text.trim()) : null;
  return url && url.href === `${url.origin}/` ? url.origin : null;
}

/** Whether the desktop app serves the API. Port 0 picks a free one. */
export const desktopApiSchema = z.object({ enabled: z.boolean(), port: z.int().min(0).max(65_535) });

export interface DesktopApi extends z.infer<typeof desktopApiSchema> {
  id: 'current';
}

/** What came of it: an address, a problem, or neither while it is off. */
export interface DesktopApiStatus {
  id: 'current';
  url: string | null;
  problem: Failure | null;
}

export const NOT_SERVING: DesktopApiStatus = { id: 'current', url: null, problem: null };

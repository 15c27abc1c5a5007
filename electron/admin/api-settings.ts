import { z } from 'zod';
import type { Database } from '#core/database/database.ts';
import { setting } from '#core/database/settings.ts';
import { type DesktopApi, desktopApiSchema, readOrigin, USUAL_PORT } from '#shared/admin/api.ts';
import { CodedError } from '#shared/errors.ts';

const origins = setting('api.origins', z.array(z.string()));
const desktopApi = setting('api.desktop', desktopApiSchema);

export function allowedOrigins(site: Database): string[] {
  return origins.read(site) ?? [];
}

export function allowOrigin(site: Database, text: string): string {
  const origin = readOrigin(text);
  if (!origin) {
    throw new CodedError(
      'invalid-input',
      'An origin is http:// or https://, a host and perhaps a port, with no path or wildcard: https://www.example.com',
    );
  }
  origins.write(site, [...new Set([...allowedOrigins(site), origin])].sort());
  return origin;
}

export function removeOrigin(site: Database, text: string): string {
  const origin = readOrigin(text) ?? text;
  const allowed = new Set(allowedOrigins(site));
  if (!allowed.delete(origin)) throw new CodedError('not-found', `"${origin}" is not an allowed origin.`);
  origins.write(site, [...allowed]);
  return origin;
}

export function readDesktopApi(site: Database): DesktopApi {
  return { id: 'current', enabled: false, port: USUAL_PORT, ...desktopApi.read(site) };
}

export function saveDesktopApi(site: Database, changes: Partial<DesktopApi>): DesktopApi {
  const saved = readDesktopApi(site);
  desktopApi.write(site, { enabled: changes.enabled ?? saved.enabled, port: changes.port ?? saved.port });
  return readDesktopApi(site);
}

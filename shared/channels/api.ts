import { z } from 'zod';
import {
  type AllowedOrigin,
  type ApiKey,
  type DesktopApi,
  type DesktopApiStatus,
  desktopApiSchema,
  type NewApiKey,
  newKeySchema,
} from '../admin/api.ts';
import { channel, type Page, returns } from './channel.ts';

const reads = { input: z.object({}), permission: 'workspace.manage' } as const;
const writes = { permission: 'workspace.manage', writes: 'site' } as const;
const oneKey = z.object({ id: z.string().trim().min(1).max(200) });
const oneOrigin = z.object({ origin: z.string().max(300) });

/** Who may use the HTTP APIs. */
export const apiChannels = {
  'keys.list': channel({ ...reads, output: returns<Page<ApiKey>>() }),
  'keys.create': channel({
    ...writes,
    input: newKeySchema,
    output: returns<NewApiKey>(),
    changes: ['sitedeck.api.keys'],
  }),
  /** Takes a key's id, name or prefix, or the key itself. */
  'keys.revoke': channel({
    ...writes,
    input: oneKey,
    output: returns<ApiKey>(),
    changes: ['sitedeck.api.keys'],
  }),
  'keys.noteUse': channel({
    ...writes,
    input: oneKey,
    output: returns<null>(),
    changes: ['sitedeck.api.keys'],
  }),

  'origins.list': channel({ ...reads, output: returns<Page<AllowedOrigin>>() }),
  'origins.add': channel({
    ...writes,
    input: oneOrigin,
    output: returns<AllowedOrigin>(),
    changes: ['sitedeck.api.origins'],
  }),
  'origins.remove': channel({
    ...writes,
    input: oneOrigin,
    output: returns<AllowedOrigin>(),
    changes: ['sitedeck.api.origins'],
  }),

  'desktopApi.get': channel({ ...reads, output: returns<Page<DesktopApi>>() }),
  'desktopApi.save': channel({
    ...writes,
    input: desktopApiSchema.partial(),
    output: returns<DesktopApi>(),
    changes: ['sitedeck.api.desktop'],
  }),
  'desktopApi.status': channel({ ...reads, output: returns<Page<DesktopApiStatus>>() }),
};

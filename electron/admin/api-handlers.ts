import type { Database } from '#core/database/database.ts';
import type { Handlers } from '#core/feature.ts';
import type { DesktopApiStatus } from '#shared/admin/api.ts';
import type { apiChannels } from '#shared/channels/api.ts';
import { pageOf } from '#shared/channels/channel.ts';
import { callerWithKey, requireHeld } from '#shared/permissions.ts';
import { allowedOrigins, allowOrigin, readDesktopApi, removeOrigin, saveDesktopApi } from './api-settings.ts';
import { createKey, listKeys, noteKeyUse, revokeKey } from './keys.ts';

export function apiHandlers(site: Database, status: () => DesktopApiStatus): Handlers<typeof apiChannels> {
  return {
    'keys.list': () => pageOf(listKeys(site)),
    'keys.create': ({ name, rights }, { caller, now }) => {
      requireHeld(caller, callerWithKey(name, rights).permissions, 'Such a key');
      return createKey(site, name, rights, now);
    },
    'keys.revoke': ({ id }) => revokeKey(site, id),
    'keys.noteUse': ({ id }, { now }) => {
      noteKeyUse(site, id, now);
      return null;
    },

    'origins.list': () => pageOf(allowedOrigins(site).map((origin) => ({ origin }))),
    'origins.add': ({ origin }) => ({ origin: allowOrigin(site, origin) }),
    'origins.remove': ({ origin }) => ({ origin: removeOrigin(site, origin) }),

    'desktopApi.get': () => pageOf([readDesktopApi(site)]),
    'desktopApi.save': (changes) => saveDesktopApi(site, changes),
    'desktopApi.status': () => pageOf([status()]),
  };
}

import { t } from 'i18next';
import { Package } from 'lucide-react';
import { packageUri } from '#shared/addons/package.ts';
import type { MenuProvider } from '#shell/menu/menu-registry.ts';
import type { SearchProvider } from '#shell/palette/search.ts';
import type { Shell } from '#shell/shell.ts';
import { findAddons, joinAddons } from './store/addon.ts';

/** The items under `<episerver.shell><navigation>` in the site's web.config. */
export function siteMenuProvider({ stores }: Shell): MenuProvider {
  const results = stores.get('sitedeck.addons.menu').query({});
  return { subscribe: results.subscribe, items: () => results.snapshot().value?.items ?? [] };
}

export function paletteSearch({ stores }: Shell): SearchProvider {
  return {
    title: () => t('addons:title'),
    icon: Package,
    permission: 'addons.read',
    async search(text) {
      const [installed, available] = await Promise.all([
        stores.get('sitedeck.addons.installed').query({}).read(),
        stores.get('sitedeck.addons.available').query({}).read(),
      ]);
      return findAddons(joinAddons(installed.items, available.items), text).map(({ id, title, version }) => ({
        uri: packageUri(id),
        title,
        detail: title === id ? version : `${id} ${version}`,
      }));
    },
  };
}

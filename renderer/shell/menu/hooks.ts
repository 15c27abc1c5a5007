import { useMemo, useSyncExternalStore } from 'react';
import { useTranslation } from 'react-i18next';
import type { MenuNode } from '#shared/menu.ts';
import { translateKey } from '../i18n/i18n.ts';
import { useCurrentView, useLocation } from '../navigation/hooks.ts';
import { useRegistry, useShell, useUser } from '../shell-context.ts';
import { buildMenu } from './build-menu.ts';

const pathOf = (url: string): string | undefined =>
  url.startsWith('/') ? URL.parse(url, location.href)?.pathname.replace(/(?<=.)\/$/, '') : undefined;

/** The finished menu, for the bar, the palette and the native menu alike. */
export function useMenu(): MenuNode[] {
  const { menu, views } = useShell();
  const allViews = useRegistry(views);
  const items = useSyncExternalStore(menu.subscribe, menu.items);
  const { roles, permissions } = useUser();
  const { path } = useLocation();
  const selectedPath =
    useCurrentView()?.menuPath ?? items.find(({ url }) => url && pathOf(url) === path)?.path ?? null;
  const { language } = useTranslation().i18n;
  return useMemo(
    () =>
      buildMenu(items, {
        roles,
        permissions,
        permissionAt: (url) =>
          allViews.find((view) => view.path.toLowerCase() === pathOf(url)?.toLowerCase())?.permission,
        selectedPath,
        translate: (key) => translateKey(key, language),
      }),
    [items, allViews, roles, permissions, selectedPath, language],
  );
}

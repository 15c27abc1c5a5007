import { useSyncExternalStore } from 'react';
import { useRegistry, useShell } from '../shell-context.ts';
import type { RouterLocation } from './router.ts';
import { findView, type View } from './views.ts';

export function useLocation(): RouterLocation {
  const { router } = useShell();
  return useSyncExternalStore(router.subscribe, router.location);
}

export function useParam(name: string): string | null {
  const { router } = useShell();
  return useSyncExternalStore(router.subscribe, () => router.location().params.get(name));
}

export function useCurrentView(): View | undefined {
  const { views, router } = useShell();
  useRegistry(views);
  return findView(
    views,
    useSyncExternalStore(router.subscribe, () => router.location().path),
  );
}

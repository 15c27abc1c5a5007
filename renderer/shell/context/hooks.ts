import { useSyncExternalStore } from 'react';
import type { Context } from '#shared/context.ts';
import { useParam } from '../navigation/hooks.ts';
import { useShell } from '../shell-context.ts';
import { CONTEXT_PARAM } from './context-routing.ts';

/** The current context; with a type, only if it is of that type. */
export function useCurrentContext(type?: string): Context | null {
  const { context: service } = useShell();
  const context = useSyncExternalStore(service.subscribe, () => service.currentContext);
  return type === undefined || context?.type === type ? context : null;
}

/** True while the address names a context that has not arrived yet, as after a reload. */
export function useIsContextLoading(): boolean {
  const wanted = useParam(CONTEXT_PARAM);
  const context = useCurrentContext();
  return wanted !== null && wanted !== context?.uri;
}

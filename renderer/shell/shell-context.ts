import { createContext, use, useSyncExternalStore } from 'react';
import type { Dispose } from '#shared/emitter.ts';
import type { UserProfile } from '#shared/profile.ts';
import type { Shell } from './shell.ts';

export const ShellContext = createContext<Shell | null>(null);

export function useShell(): Shell {
  const shell = use(ShellContext);
  if (!shell) throw new Error('This component has to be rendered inside the shell.');
  return shell;
}

export function useUser(): UserProfile {
  const { user } = useShell();
  return useSyncExternalStore(user.subscribe, user.current);
}

export function useRegistry<Entry>(registry: {
  subscribe(listener: () => void): Dispose;
  all(): readonly Entry[];
}): readonly Entry[] {
  return useSyncExternalStore(registry.subscribe, registry.all);
}

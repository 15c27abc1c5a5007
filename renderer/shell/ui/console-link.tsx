import type { ComponentProps, MouseEvent, ReactNode } from 'react';
import { useShell } from '../shell-context.ts';

/** A real link to an address in the console, so that a browser can open it in another tab. */
export function ConsoleLink({ to, ...props }: { to: string } & ComponentProps<'a'>): ReactNode {
  const { host, router } = useShell();
  function follow(event: MouseEvent): void {
    if (!host.desktop && (event.ctrlKey || event.metaKey || event.shiftKey)) return;
    event.preventDefault();
    router.navigate(to);
  }
  return <a {...props} href={to} onClick={follow} />;
}

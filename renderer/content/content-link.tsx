import { Anchor } from '@mantine/core';
import type { MouseEvent, ReactNode } from 'react';
import { type ContentKey, contentUri } from '#shared/content/keys.ts';
import { CONTEXT_PARAM } from '#shell/context/context-routing.ts';
import { useShell } from '#shell/shell-context.ts';
import { openContent } from './open-content.ts';

interface Props {
  to: ContentKey;
  className?: string;
  isCurrent?: boolean;
  children: ReactNode;
}

/** A real link, so that a browser can open it in another tab. */
export function ContentLink({ to, className, isCurrent, children }: Props): ReactNode {
  const shell = useShell();

  function follow(event: MouseEvent): void {
    if (!shell.host.desktop && (event.ctrlKey || event.metaKey || event.shiftKey)) return;
    event.preventDefault();
    openContent(shell, to);
  }

  return (
    <Anchor
      href={`?${new URLSearchParams({ [CONTEXT_PARAM]: contentUri(to) })}`}
      className={className}
      aria-current={isCurrent || undefined}
      underline={className ? 'never' : 'always'}
      inherit
      onClick={follow}
    >
      {children}
    </Anchor>
  );
}

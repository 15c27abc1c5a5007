import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { packageUri } from '#shared/addons/package.ts';
import type { AuditTarget, TargetKind } from '#shared/admin/audit.ts';
import { PROFILE_CONTEXT } from '#shared/audience/profile.ts';
import { SEGMENT_CONTEXT } from '#shared/audience/segment.ts';
import { contentUri, parseKey } from '#shared/content/keys.ts';
import { contextUri } from '#shared/context.ts';
import type { Shell } from '#shell/shell.ts';
import { useShell } from '#shell/shell-context.ts';

type Open = (shell: Shell, id: string) => void;

const asContext =
  (uriOf: (id: string) => string): Open =>
  ({ context }, id) =>
    context.request({ uri: uriOf(id) });

const inView =
  (path: string, param: string): Open =>
  ({ router }, id) =>
    router.navigate(path, { params: { [param]: id } });

const OPENERS: Record<TargetKind, Open> = {
  content: asContext((key) => contentUri(parseKey(key) ?? { id: Number.parseInt(key, 10) })),
  profile: asContext((id) => contextUri(PROFILE_CONTEXT, id)),
  segment: asContext((id) => contextUri(SEGMENT_CONTEXT, id)),
  addon: asContext(packageUri),
  type: inView('/content/types', 'type'),
  definition: inView('/audience/definitions', 'definition'),
  import: inView('/audience/imports', 'import'),
};

export function TargetLink({ target, children }: { target: AuditTarget; children: ReactNode }): ReactNode {
  const shell = useShell();
  return (
    <Anchor
      component="button"
      inherit
      underline="always"
      ta="start"
      onClick={() => OPENERS[target.kind](shell, target.id)}
    >
      {children}
    </Anchor>
  );
}

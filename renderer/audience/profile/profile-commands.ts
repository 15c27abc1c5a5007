import { t } from 'i18next';
import { X } from 'lucide-react';
import { PROFILE_CONTEXT, type Profile } from '#shared/audience/profile.ts';
import { SEGMENT_CONTEXT } from '#shared/audience/segment.ts';
import { contextUri } from '#shared/context.ts';
import { Command } from '#shell/commands/command.ts';
import type { Shell } from '#shell/shell.ts';
import { SEGMENT_PARAM } from '../paths.ts';

export function profileCommands({ context, router }: Shell) {
  return {
    open: new Command<Profile>({
      id: 'audience.openProfile',
      label: () => t('audience:profile.open'),
      isAvailable: (profile) => profile !== undefined,
      execute: ({ ProfileId }) => context.request({ uri: contextUri(PROFILE_CONTEXT, ProfileId) }),
    }),
    close: new Command({
      id: 'audience.closeProfile',
      label: () => t('audience:profile.close'),
      icon: X,
      shortcut: 'escape',
      dependsOn: [context],
      isAvailable: () => context.currentContext?.type === PROFILE_CONTEXT,
      execute() {
        const segmentId = router.location().params.get(SEGMENT_PARAM);
        if (segmentId) context.request({ uri: contextUri(SEGMENT_CONTEXT, segmentId) });
        else context.clear();
        // Back to the list, from a panel that is about to go.
        document.querySelector<HTMLElement>('main [role=grid]')?.focus();
      },
    }),
  };
}

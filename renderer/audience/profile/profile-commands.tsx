import { t } from 'i18next';
import { Download, Pencil, Trash2, X } from 'lucide-react';
import { type Erasure, PROFILE_CONTEXT, type Profile, profileLabel } from '#shared/audience/profile.ts';
import { SEGMENT_CONTEXT } from '#shared/audience/segment.ts';
import { contextUri } from '#shared/context.ts';
import { safeFileName } from '#shared/files.ts';
import { Command } from '#shell/commands/command.ts';
import type { Shell } from '#shell/shell.ts';
import { notifySuccess } from '#shell/ui/notices.tsx';
import { SEGMENT_PARAM } from '../paths.ts';
import { EditDialog } from './edit-dialog.tsx';
import { EraseDialog } from './erase-dialog.tsx';
import { amountOf, tellOfErasure } from './erasure.tsx';

/** The key of the commands whose model is the profile in the panel. */
export const PROFILE_KEY = 'sitedeck.audience.profile';

export function profileCommands(shell: Shell) {
  const { context, router, dialogs, user } = shell;
  const forWriters = {
    dependsOn: [user],
    isAvailable: (profile?: Profile) => profile !== undefined && user.can('audience.write'),
  };

  function closePanel(): void {
    const segmentId = router.location().params.get(SEGMENT_PARAM);
    if (segmentId) context.request({ uri: contextUri(SEGMENT_CONTEXT, segmentId) });
    else context.clear();
    // Back to the list, from a panel that is about to go.
    document.querySelector<HTMLElement>('main [role=grid]')?.focus();
  }

  return {
    open: new Command<Profile>({
      id: 'audience.openProfile',
      label: () => t('people:profile.open'),
      isAvailable: (profile) => profile !== undefined,
      execute: ({ ProfileId }) => context.request({ uri: contextUri(PROFILE_CONTEXT, ProfileId) }),
    }),
    close: new Command({
      id: 'audience.closeProfile',
      label: () => t('people:profile.close'),
      icon: X,
      shortcut: 'escape',
      dependsOn: [context],
      isAvailable: () => context.currentContext?.type === PROFILE_CONTEXT,
      execute: closePanel,
    }),
    edit: new Command<Profile>({
      id: 'audience.editProfile',
      label: () => t('people:edit.command'),
      icon: Pencil,
      shortcut: 'e',
      ...forWriters,
      execute: (profile) => void dialogs.open((close) => <EditDialog profile={profile} onClose={close} />),
    }),
    exportOne: new Command<Profile>({
      id: 'audience.exportProfile',
      label: () => t('people:export.command'),
      icon: Download,
      isAvailable: (profile) => profile !== undefined,
      async execute(profile) {
        const saved = await shell.host.saveFile(safeFileName(`${profileLabel(profile)}.json`), (target) =>
          shell.call('profiles.exportOne', { ProfileId: profile.ProfileId, target }),
        );
        if (saved) notifySuccess(t('people:export.done', { amount: amountOf(saved) }));
      },
    }),
    erase: new Command<Profile>({
      id: 'audience.eraseProfile',
      label: () => t('people:erase.command'),
      icon: Trash2,
      ...forWriters,
      async execute(profile) {
        const erasure = await dialogs.open<Erasure>((close) => (
          <EraseDialog profile={profile} onClose={close} />
        ));
        if (!erasure) return;
        closePanel();
        tellOfErasure(shell, erasure);
      },
    }),
  };
}

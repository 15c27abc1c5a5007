import { Text } from '@mantine/core';
import { t } from 'i18next';
import { CodedError, isCoded } from '#shared/errors.ts';
import type { Shell } from '../shell.ts';
import { Dialog } from '../ui/dialog.tsx';

/**
 * Makes a call to a channel that `reopens`, having asked about unsaved edits and running jobs, and then
 * loads the console afresh at `path`. It fails as `cancelled` if the user would rather stay.
 */
export async function reopenWorkspace(
  shell: Shell,
  call: (options: { cancelJobs: boolean }) => Promise<unknown>,
  path = '/',
): Promise<void> {
  if (!(await shell.unsaved.save())) await confirm(shell, 'unsaved');
  await shell.client.whileLeaving(async () => {
    try {
      await call({ cancelJobs: false });
    } catch (error) {
      if (!hasRunningJobs(error)) throw error;
      await confirm(shell, 'jobs');
      await call({ cancelJobs: true });
    }
  });
  shell.unsaved.giveUp();
  startAfresh(path);
  // Whatever waits for this keeps showing that it does, until the page goes.
  await new Promise(() => {});
}

/** The address and the tab's drafts name things of the workspace that was open. */
export function startAfresh(path = '/'): void {
  sessionStorage.clear();
  location.replace(path);
}

function hasRunningJobs(error: unknown): boolean {
  return isCoded(error, 'busy') && Object.hasOwn(Object(error.details), 'runningJobs');
}

async function confirm({ dialogs }: Shell, loss: 'unsaved' | 'jobs'): Promise<void> {
  const isConfirmed = await dialogs.open<boolean>((close) => (
    <Dialog
      title={t(`reopen.${loss}.title`)}
      onClose={close}
      closeLabel={t('reopen.stay')}
      action={{ label: t(`reopen.${loss}.action`), run: () => close(true), isDangerous: true }}
    >
      <Text>{t(`reopen.${loss}.body`)}</Text>
    </Dialog>
  ));
  if (!isConfirmed) throw new CodedError('cancelled', 'Cancelled.');
}

import { Text } from '@mantine/core';
import { t } from 'i18next';
import type { Shell } from '#shell/shell.ts';
import { Dialog } from '#shell/ui/dialog.tsx';

/** Holds the titles of the add-ons that are starting. A page that hangs or crashes leaves them there. */
const STORAGE_KEY = 'sitedeck.addons.starting';

const ANSWER_MS = 1000;

const starting: string[] = [];
const tabs = new BroadcastChannel(STORAGE_KEY);
tabs.addEventListener('message', ({ data }) => {
  if (data === 'anyone starting?' && starting.length > 0) tabs.postMessage('starting');
});

export function markStarting<Value>(title: string, start: Promise<Value>): Promise<Value> {
  starting.push(title);
  save(starting);
  return start.finally(() => {
    starting.splice(starting.indexOf(title), 1);
    save(starting);
  });
}

/** Who was starting when the last page ended badly, if anyone was. */
export function takeSuspects(): string | null {
  const suspects = localStorage.getItem(STORAGE_KEY);
  addEventListener('pagehide', () => starting.length > 0 && save([]));
  return suspects;
}

/** Another tab that is starting add-ons leaves the same trace as one that hung, but it answers. */
export function isStartingElsewhere(): Promise<boolean> {
  return new Promise((resolve) => {
    tabs.addEventListener('message', ({ data }) => data === 'starting' && resolve(true));
    tabs.postMessage('anyone starting?');
    setTimeout(() => resolve(localStorage.getItem(STORAGE_KEY) === null), ANSWER_MS);
  });
}

export async function offerSafeMode({ dialogs }: Shell, names: string): Promise<boolean> {
  const answer = await dialogs.open<true>((close) => (
    <Dialog
      title={t('addons-console:safeMode.title')}
      action={{ label: t('addons-console:safeMode.enter'), run: () => close(true) }}
      closeLabel={t('addons-console:safeMode.decline')}
      onClose={close}
    >
      <Text>{t('addons-console:safeMode.why', { names })}</Text>
    </Dialog>
  ));
  save([]);
  return answer === true;
}

function save(titles: string[]): void {
  if (titles.length === 0) localStorage.removeItem(STORAGE_KEY);
  else localStorage.setItem(STORAGE_KEY, [...new Set(titles)].join(', '));
}

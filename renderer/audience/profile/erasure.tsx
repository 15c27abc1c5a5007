import { List, Text } from '@mantine/core';
import { t } from 'i18next';
import type { Erasure, PersonalData } from '#shared/audience/profile.ts';
import type { Shell } from '#shell/shell.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import { notifySuccess } from '#shell/ui/notices.tsx';

/** "1 profile and 12 events". */
export function amountOf({ profiles, events }: PersonalData): string {
  return t('people:amount.both', {
    profiles: t('people:amount.profiles', { count: profiles }),
    events: t('people:amount.events', { count: events }),
  });
}

export function tellOfErasure({ dialogs }: Shell, erasure: Erasure): void {
  if (erasure.profiles + erasure.events > 0)
    notifySuccess(t('people:erase.done', { amount: amountOf(erasure) }));
  if (erasure.isLeftOnDisk) {
    void dialogs.open((close) => (
      <Dialog title={t('people:erase.leftTitle')} onClose={close}>
        <Text>{t('people:erase.left')}</Text>
      </Dialog>
    ));
  }
  if (erasure.stillMentionedBy.length === 0) return;
  void dialogs.open((close) => (
    <Dialog title={t('people:erase.mentionsTitle')} onClose={close}>
      <Text>{t('people:erase.mentions')}</Text>
      <List>
        {erasure.stillMentionedBy.map((name) => (
          <List.Item key={name}>{name}</List.Item>
        ))}
      </List>
    </Dialog>
  ));
}

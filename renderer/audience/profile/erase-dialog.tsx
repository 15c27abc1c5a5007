import { Checkbox, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { type Erasure, type Profile, profileLabel } from '#shared/audience/profile.ts';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import { Callout } from '#shell/ui/status.tsx';

interface Props {
  profile: Profile;
  onClose(erasure?: Erasure): void;
}

export function EraseDialog({ profile, onClose }: Props): ReactNode {
  const { t } = useTranslation('people');
  const shell = useShell();
  const [blacklist, setBlacklist] = useState(false);
  const { ProfileId, Info } = profile;
  const count = useQuery('sitedeck.events', { ProfileId, top: 0 }, { keepPrevious: true }).value?.total;
  const run = async (): Promise<void> =>
    onClose(await shell.call('profiles.erase', { ProfileId, blacklist }));

  return (
    <Dialog
      title={t('erase.title', { name: profileLabel(profile) })}
      onClose={onClose}
      action={{ label: t('erase.action'), run, isDangerous: true }}
    >
      <Text>
        {count ? t('erase.withEvents', { count }) : t('erase.what')} {Info.Email && t('erase.otherScopes')}
      </Text>
      {Info.Email && (
        <Checkbox
          label={t('erase.blacklist', { email: Info.Email })}
          description={t('erase.blacklistHint')}
          checked={blacklist}
          onChange={(event) => setBlacklist(event.currentTarget.checked)}
        />
      )}
      <Callout tone="warning">
        {t('erase.forGood')} {t('erase.backups')}
      </Callout>
    </Dialog>
  );
}

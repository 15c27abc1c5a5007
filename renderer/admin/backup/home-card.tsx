import { useWindowEvent } from '@mantine/hooks';
import { Archive } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { DAY_MS } from '#shared/audience/time.ts';
import { HomeCard } from '#shell/home/home-card.tsx';
import { formatDateTime } from '#shell/i18n/format.ts';
import { useItem } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { BACKUP_PATH, type WithCommands } from './commands.tsx';

const OLD_AFTER_DAYS = 7;

export function LastBackupCard({ commands }: WithCommands): ReactNode {
  const { t } = useTranslation('backup', { keyPrefix: 'home' });
  const status = useItem('sitedeck.backup.status', 'current', { fresh: true });
  // The command line's backups are announced to nobody.
  useWindowEvent('focus', status.retry);
  const remedy = <CommandButton command={commands.backUp} />;
  return (
    <HomeCard title={t('title')} icon={Archive} from={status} link={{ to: BACKUP_PATH, text: t('link') }}>
      {({ lastBackupAt }) => {
        if (!lastBackupAt) return { tone: 'warning', remedy, otherwise: t('never') };
        const days = Math.floor((Date.now() - Date.parse(lastBackupAt)) / DAY_MS);
        const time = formatDateTime(lastBackupAt);
        return days < OLD_AFTER_DAYS
          ? { otherwise: t('recent', { time }) }
          : { tone: 'warning', remedy, otherwise: t('old', { time, days }) };
      }}
    </HomeCard>
  );
}

import { Archive } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { HomeCard } from '#shell/home/home-card.tsx';
import { formatDateTime } from '#shell/i18n/format.ts';
import { useItem } from '#shell/stores/hooks.ts';

const DAY_MS = 24 * 60 * 60 * 1000;
const OLD_AFTER_DAYS = 7;

export function LastBackupCard(): ReactNode {
  const { t } = useTranslation('admin', { keyPrefix: 'home.backup' });
  const status = useItem('sitedeck.backup.status', 'current', { fresh: true });
  return (
    <HomeCard title={t('title')} icon={Archive} from={status} link={{ to: '/admin/backup', text: t('link') }}>
      {({ lastBackupAt }) => {
        if (!lastBackupAt) return { tone: 'warning', isWell: false, otherwise: t('never') };
        const days = Math.floor((Date.now() - Date.parse(lastBackupAt)) / DAY_MS);
        const time = formatDateTime(lastBackupAt);
        return days < OLD_AFTER_DAYS
          ? { otherwise: t('recent', { time }) }
          : { tone: 'warning', isWell: false, otherwise: t('old', { time, days }) };
      }}
    </HomeCard>
  );
}

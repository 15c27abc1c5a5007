import { CircleArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { packageUri } from '#shared/addons/package.ts';
import { addressOf } from '#shell/context/context-routing.ts';
import { HOME_ROWS, HomeCard, HomeRow } from '#shell/home/home-card.tsx';
import { useQuery } from '#shell/stores/hooks.ts';
import { useReloadOnReturn } from '../refresh.ts';
import { joinAddons } from '../store/addon.ts';

export function UpdatesCard(): ReactNode {
  const { t } = useTranslation('addons', { keyPrefix: 'home.updates' });
  const installed = useQuery('sitedeck.addons.installed', {});
  // Going through the feeds is the slow part, and finds no update where nothing is installed.
  const available = useQuery('sitedeck.addons.available', installed.value?.total ? {} : null);
  useReloadOnReturn();
  const from = installed.value?.total ? available : installed;
  return (
    <HomeCard<unknown>
      title={t('title')}
      icon={CircleArrowUp}
      from={from}
      link={{ to: '/addons', text: t('link') }}
    >
      {() => {
        const addons = joinAddons(installed.value?.items ?? [], available.value?.items ?? []);
        const updates = addons.filter(({ group }) => group === 'updates');
        return {
          count: updates.length,
          rows: updates
            .slice(0, HOME_ROWS)
            .map(({ id, title, version, update }) => (
              <HomeRow
                key={id}
                to={addressOf('/addons', packageUri(id))}
                name={title}
                detail={`${version} → ${update}`}
              />
            )),
          otherwise: t(installed.value?.total ? 'none' : 'noneInstalled'),
        };
      }}
    </HomeCard>
  );
}

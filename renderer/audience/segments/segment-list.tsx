import { SegmentedControl } from '@mantine/core';
import { Archive, UsersRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useParam } from '#shell/navigation/hooks.ts';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { EmptyState } from '#shell/ui/empty-state.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { SplitLayout } from '#shell/ui/split-layout.tsx';
import { ViewHeader } from '#shell/ui/view-frame.tsx';
import { PROFILES_PATH } from '../paths.ts';
import { useProfilePane } from '../profile/profile-panel.tsx';
import { SegmentTable } from './segment-table.tsx';

export function SegmentList(): ReactNode {
  const { t } = useTranslation(['audience', 'segments']);
  const { router, commands } = useShell();
  const showsArchived = useParam('show') === 'archived';
  const segments = useQuery('sitedeck.segments', {});
  const goToProfiles = commands.find(`shell.goTo:${PROFILES_PATH}`);

  const nothing = showsArchived ? (
    <EmptyState
      icon={Archive}
      title={t('segments:noneArchived')}
      description={t('segments:noneArchivedHint')}
    />
  ) : (
    <EmptyState icon={UsersRound} title={t('segments:none')} description={t('segments:noneHint')}>
      {goToProfiles && <CommandButton command={goToProfiles} look="primary" />}
    </EmptyState>
  );

  return (
    <SplitLayout id="audience-segments" end={useProfilePane()}>
      <ViewHeader title={t('segments:title')}>
        <SegmentedControl
          aria-label={t('segments:show')}
          data={[
            { value: 'active', label: t('segments:active') },
            { value: 'archived', label: t('segments:archived') },
          ]}
          value={showsArchived ? 'archived' : 'active'}
          onChange={(show) => router.setParams({ show: show === 'archived' ? show : null })}
        />
      </ViewHeader>
      <Loaded from={segments}>
        {({ items }) => {
          const shown = items.filter(({ Archived }) => Archived === showsArchived);
          return shown.length > 0 ? <SegmentTable shown={shown} all={items} /> : nothing;
        }}
      </Loaded>
    </SplitLayout>
  );
}

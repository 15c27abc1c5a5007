import { SegmentedControl } from '@mantine/core';
import { Archive, SearchX, Star, UsersRound } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import {
  type SegmentList as List,
  RECENT_DAYS,
  SEGMENT_LIMITS,
  SEGMENT_LISTS,
} from '#shared/audience/segment.ts';
import { useCommandModel } from '#shell/commands/hooks.ts';
import { useParam } from '#shell/navigation/hooks.ts';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { EmptyState } from '#shell/ui/empty-state.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { SearchField } from '#shell/ui/search-field.tsx';
import { SplitLayout } from '#shell/ui/split-layout.tsx';
import { ViewHeader } from '#shell/ui/view-frame.tsx';
import { AsOfPicker } from '../../as-of-picker.tsx';
import { useAudienceCommands } from '../../commands.tsx';
import { PROFILES_PATH } from '../../paths.ts';
import { useProfilePane } from '../../profile/profile-panel.tsx';
import { PARAMS } from '../address.ts';
import classes from '../segments.module.css';
import { SegmentTable } from './segment-table.tsx';

/** In the command registry. Its model is the ids of the ticked segments. */
export const TICKED_KEY = 'sitedeck.audience.segments';

export function SegmentList(): ReactNode {
  const { t } = useTranslation('segments');
  const { router } = useShell();
  const { compare } = useAudienceCommands().segment;
  const { create } = useAudienceCommands().rules;
  const wanted = useParam(PARAMS.list);
  const list = SEGMENT_LISTS.find((each) => each === wanted) ?? 'all';
  const search = (useParam(PARAMS.search) ?? '').slice(0, SEGMENT_LIMITS.nameLength);
  const segments = useQuery('sitedeck.segments', { list, search }, { keepPrevious: true });
  const [chosen, setChosen] = useState<string[]>([]);
  // What is out of sight cannot be unticked, and so does not count.
  const ticked = useMemo(
    () => chosen.filter((id) => segments.value?.items.some(({ SegmentId }) => SegmentId === id)),
    [chosen, segments.value],
  );
  useCommandModel(TICKED_KEY, ticked);

  return (
    <SplitLayout id="audience-segments" end={useProfilePane()}>
      <ViewHeader title={t('title')}>
        <AsOfPicker />
        <CommandButton command={compare} />
        <CommandButton command={create} look="primary" />
      </ViewHeader>
      <div className={classes.bar}>
        <SegmentedControl
          aria-label={t('show')}
          data={SEGMENT_LISTS.map((value) => ({ value, label: t(`lists.${value}.name`) }))}
          value={list}
          onChange={(show) => router.setParams({ [PARAMS.list]: show === 'all' ? null : show })}
        />
        <SearchField
          label={t('search')}
          width="17rem"
          value={search}
          onChange={(text) => router.setParams({ [PARAMS.search]: text }, { replace: search !== '' })}
        />
      </div>
      <Loaded from={segments}>
        {({ items }) =>
          items.length > 0 ? (
            <SegmentTable segments={items} ticked={ticked} onTick={setChosen} />
          ) : search ? (
            <EmptyState icon={SearchX} title={t('noMatch')} description={t('noMatchHint')} />
          ) : (
            <EmptyList list={list} />
          )
        }
      </Loaded>
    </SplitLayout>
  );
}

function EmptyList({ list }: { list: List }): ReactNode {
  const { t } = useTranslation('segments');
  const goToProfiles = useShell().commands.find(`shell.goTo:${PROFILES_PATH}`);
  return (
    <EmptyState
      icon={list === 'archived' ? Archive : list === 'favourites' ? Star : UsersRound}
      title={t(`lists.${list}.none`)}
      description={t(`lists.${list}.hint`, { days: RECENT_DAYS })}
    >
      {list === 'all' && goToProfiles && <CommandButton command={goToProfiles} />}
    </EmptyState>
  );
}

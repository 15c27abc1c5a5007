import { SearchX } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { type Condition, EVERYONE } from '#shared/audience/condition.ts';
import { isFiltering } from '#shared/audience/filter.ts';
import type { Segment } from '#shared/audience/segment.ts';
import { useCommandModel } from '#shell/commands/hooks.ts';
import { useLocation } from '#shell/navigation/hooks.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { EmptyState } from '#shell/ui/empty-state.tsx';
import { Loaded, Loading } from '#shell/ui/loaded.tsx';
import { SplitLayout } from '#shell/ui/split-layout.tsx';
import { useAsOf } from '../as-of.ts';
import { AudienceKeys, useAudienceCommands } from '../commands.tsx';
import { useProfilePane } from '../profile/profile-panel.tsx';
import { filterIn, sortIn } from './address.ts';
import { ChartStrip } from './chart-strip.tsx';
import { FacetPane } from './facets/facet-pane.tsx';
import { FilterBar } from './filter-bar.tsx';
import { conditionWithin, selectionCondition } from './filter-commands.ts';
import { ProfileGrid } from './grid/profile-grid.tsx';
import { useProfilePage } from './grid/use-profile-page.ts';
import { useColumns, useShowsCharts } from './layout.ts';
import { CHARTS_KEY } from './layout-commands.tsx';

interface Props {
  /** Whom to explore, if not everyone. */
  within?: Segment | Condition;
  children: ReactNode;
}

/** Facets, the profiles that they leave, and the open profile. The children are the view's header. */
export function Explorer({ within, children }: Props): ReactNode {
  const { t } = useTranslation(['audience', 'segments']);
  const commands = useAudienceCommands();
  const { params } = useLocation();
  const asOf = useAsOf();
  const columns = useColumns()?.shown;
  const showsCharts = useShowsCharts();
  const selection = useMemo(() => ({ filter: filterIn(params), within }), [params, within]);
  useCommandModel(AudienceKeys.selection, selection);
  useCommandModel(CHARTS_KEY, showsCharts);

  const { filter } = selection;
  const query = { filter, within: within ? conditionWithin(within) : EVERYONE, asOf };
  const listing = { condition: selectionCondition(selection), sort: sortIn(params), asOf };
  const firstPage = useProfilePage(listing, 0);
  const unfiltered = useQuery(
    'sitedeck.profiles',
    isFiltering(filter) ? { condition: query.within, asOf, top: 0 } : null,
  );
  const facets = useQuery('sitedeck.profiles.facets', query, { keepPrevious: true });

  function list(total: number): ReactNode {
    if (total > 0 && columns)
      return (
        <ProfileGrid listing={listing} columns={columns} total={total} isOutdated={firstPage.isLoading} />
      );
    if (total > 0 || firstPage.isLoading) return <Loading />;
    return (
      <EmptyState
        icon={SearchX}
        title={t('profiles.noMatch')}
        description={isFiltering(filter) ? t('profiles.noMatchHint') : t('segments:noMembersHint')}
      >
        <CommandButton command={commands.filter.clear} />
      </EmptyState>
    );
  }

  return (
    <SplitLayout
      id="audience"
      start={{
        label: t('facets.title'),
        content: <FacetPane query={query} facets={facets} />,
        width: 240,
        folds: true,
      }}
      end={useProfilePane()}
    >
      {children}
      <FilterBar
        filter={filter}
        matching={firstPage.value?.total}
        total={unfiltered.value?.total}
        isCounting={firstPage.isLoading}
      />
      {showsCharts && <ChartStrip query={query} facets={facets} />}
      <Loaded from={firstPage}>{({ total }) => list(total)}</Loaded>
    </SplitLayout>
  );
}

import { SearchX } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import type { Condition } from '#shared/audience/condition.ts';
import { conditionOf, isFiltering } from '#shared/audience/filter.ts';
import type { Segment } from '#shared/audience/segment.ts';
import { useCommandModel } from '#shell/commands/hooks.ts';
import { useLocation } from '#shell/navigation/hooks.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { EmptyState } from '#shell/ui/empty-state.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { SplitLayout } from '#shell/ui/split-layout.tsx';
import { useAsOf } from '../as-of.ts';
import { AudienceKeys, useAudienceCommands } from '../commands.tsx';
import { useProfilePane } from '../profile/profile-panel.tsx';
import { filterIn, sortIn } from './address.ts';
import { FacetPane } from './facet-pane.tsx';
import { FilterBar } from './filter-bar.tsx';
import { conditionWithin } from './filter-commands.ts';
import { ProfileGrid } from './profile-grid.tsx';
import { useProfilePage } from './use-profile-page.ts';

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
  const selection = useMemo(() => ({ filter: filterIn(params), within }), [params, within]);
  useCommandModel(AudienceKeys.selection, selection);

  const { filter } = selection;
  const members: Condition[] = within ? [conditionWithin(within)] : [];
  const listing = { condition: conditionOf(filter, ...members), sort: sortIn(params), asOf };
  const firstPage = useProfilePage(listing, 0);
  const facets = useQuery(
    'sitedeck.profiles.facets',
    { filter, within: members[0], asOf },
    { keepPrevious: true },
  );
  const facetPane = (
    <Loaded from={facets}>
      {({ items: [counts] }) =>
        counts && <FacetPane filter={filter} facets={counts} isCounting={facets.isLoading} />
      }
    </Loaded>
  );

  return (
    <SplitLayout
      id="audience"
      start={{ label: t('facets.title'), content: facetPane, width: 232 }}
      end={useProfilePane()}
    >
      {children}
      <FilterBar
        filter={filter}
        matching={firstPage.value?.total}
        total={facets.value?.items[0]?.total}
        isCounting={firstPage.isLoading}
      />
      <Loaded from={firstPage}>
        {({ total }) =>
          total > 0 ? (
            <ProfileGrid listing={listing} total={total} isOutdated={firstPage.isLoading} />
          ) : (
            <EmptyState
              icon={SearchX}
              title={t('profiles.noMatch')}
              description={isFiltering(filter) ? t('profiles.noMatchHint') : t('segments:noMembersHint')}
            >
              <CommandButton command={commands.filter.clear} />
            </EmptyState>
          )
        }
      </Loaded>
    </SplitLayout>
  );
}

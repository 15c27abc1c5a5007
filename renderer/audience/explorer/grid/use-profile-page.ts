import { useTranslation } from 'react-i18next';
import type { Sort } from '#shared/audience/column.ts';
import type { Condition } from '#shared/audience/condition.ts';
import type { Profile } from '#shared/audience/profile.ts';
import type { Page } from '#shared/channels/channel.ts';
import { INTERFACE_LANGUAGES } from '#shared/profile.ts';
import { type Loadable, useQuery } from '#shell/stores/hooks.ts';

const PAGE_SIZE = 200;

export interface Listing {
  condition: Condition;
  sort: Sort;
  asOf: string | undefined;
}

/** The page that holds a row. The store fetches it once for all its rows, and gives up if they scroll away. */
export function useProfilePage(listing: Listing, row: number): Loadable<Page<Profile>> {
  const { i18n } = useTranslation();
  const language = INTERFACE_LANGUAGES.find((each) => each === i18n.language);
  const query = { ...listing, language, skip: row - (row % PAGE_SIZE), top: PAGE_SIZE };
  return useQuery('sitedeck.profiles', query, { keepPrevious: true });
}

export function profileAt(page: Loadable<Page<Profile>>, row: number): Profile | undefined {
  return page.value?.items[row % PAGE_SIZE];
}

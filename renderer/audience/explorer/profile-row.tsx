// biome-ignore-all lint/a11y/useSemanticElements: a table element cannot place its rows freely, as a virtual list must.
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active row.
// biome-ignore-all lint/a11y/useKeyWithClickEvents: the grid handles the keys.
import { Skeleton, Text } from '@mantine/core';
import { t } from 'i18next';
import type { ReactNode } from 'react';
import { PROFILE_CONTEXT, type Profile, SORT_FIELDS, type SortField } from '#shared/audience/profile.ts';
import { useCurrentContext } from '#shell/context/hooks.ts';
import { formatDateTime, formatNumber } from '#shell/i18n/format.ts';
import { useShell } from '#shell/shell-context.ts';
import { useAudienceCommands } from '../commands.tsx';
import { countryOf, IN_UTC } from '../wording.ts';
import classes from './profile-grid.module.css';
import { type Listing, profileAt, useProfilePage } from './use-profile-page.ts';

const CELLS: Record<SortField, (profile: Profile) => ReactNode> = {
  name: ({ Name }) =>
    Name ?? (
      <Text span inherit c="dimmed">
        {t('audience:facets.contact.Anonymous')}
      </Text>
    ),
  email: ({ Info }) => Info.Email,
  company: ({ Info }) => Info.Company,
  country: countryOf,
  visits: ({ Visits }) => Visits > 0 && formatNumber(Visits),
  lastSeen: ({ LastSeen }) => LastSeen && formatDateTime(LastSeen, IN_UTC),
};

interface Props {
  id: string;
  listing: Listing;
  index: number;
  isActive: boolean;
  onActivate(index: number): void;
}

export function ProfileRow({ id, listing, index, isActive, onActivate }: Props): ReactNode {
  const shell = useShell();
  const { open } = useAudienceCommands().profile;
  const openId = useCurrentContext(PROFILE_CONTEXT)?.id;
  const page = useProfilePage(listing, index);
  const profile = profileAt(page, index);
  const placeholder = page.error ? (
    t('common.loadFailed')
  ) : (
    <Skeleton h="0.75rem" className="sd-after-a-moment" />
  );

  return (
    <div
      id={id}
      className={classes.row}
      role="row"
      aria-rowindex={index + 2}
      aria-selected={profile !== undefined && profile.ProfileId === openId}
      data-active={isActive || undefined}
      onClick={() => {
        onActivate(index);
        if (page.error) page.retry();
        else void shell.run(open, profile);
      }}
    >
      {SORT_FIELDS.map((field) => (
        <div key={field} role="gridcell" data-column={field}>
          {profile ? CELLS[field](profile) : field === 'name' && placeholder}
        </div>
      ))}
    </div>
  );
}

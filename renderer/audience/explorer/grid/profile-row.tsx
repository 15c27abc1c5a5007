// biome-ignore-all lint/a11y/useSemanticElements: a table element cannot place its rows freely, as a virtual list must.
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active row.
// biome-ignore-all lint/a11y/useKeyWithClickEvents: the grid handles the keys.
import { Skeleton } from '@mantine/core';
import { t } from 'i18next';
import type { ReactNode } from 'react';
import type { Field } from '#shared/audience/field.ts';
import { PROFILE_CONTEXT } from '#shared/audience/profile.ts';
import { useCurrentContext } from '#shell/context/hooks.ts';
import { useShell } from '#shell/shell-context.ts';
import { useAudienceCommands } from '../../commands.tsx';
import { cellOf } from './cells.tsx';
import classes from './profile-grid.module.css';
import { type Listing, profileAt, useProfilePage } from './use-profile-page.ts';

interface Props {
  id: string;
  listing: Listing;
  columns: Field[];
  index: number;
  isActive: boolean;
  onActivate(index: number): void;
}

export function ProfileRow({ id, listing, columns, index, isActive, onActivate }: Props): ReactNode {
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
      {columns.map((column, place) => (
        <div key={column.path} role="gridcell" data-kind={column.kind}>
          {profile ? cellOf(profile, column) : place === 0 && placeholder}
        </div>
      ))}
    </div>
  );
}

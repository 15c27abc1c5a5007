// biome-ignore-all lint/a11y/useSemanticElements: a table element cannot place its rows freely, as a virtual list must.
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active row.
import { UnstyledButton } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import { useVirtualizer } from '@tanstack/react-virtual';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useId, useLayoutEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { SORT_FIELDS, type Sort, type SortField } from '#shared/audience/profile.ts';
import { useShell } from '#shell/shell-context.ts';
import { useAudienceCommands } from '../commands.tsx';
import classes from './profile-grid.module.css';
import { ProfileRow } from './profile-row.tsx';
import { type Listing, profileAt, useProfilePage } from './use-profile-page.ts';

const USUAL_ROW_HEIGHT = 30;

interface Props {
  listing: Listing;
  total: number;
  isOutdated: boolean;
}

/** Renders and fetches only the rows in view. */
export function ProfileGrid({ listing, total, isOutdated }: Props): ReactNode {
  const { t } = useTranslation('audience');
  const shell = useShell();
  const { open } = useAudienceCommands().profile;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  // The header is as high as a row, whatever the text size.
  const header = useElementSize<HTMLDivElement>();
  const rowHeight = header.height || USUAL_ROW_HEIGHT;
  const [wantedRow, setActiveRow] = useState(0);
  const activeRow = Math.min(wantedRow, total - 1);
  const activePage = useProfilePage(listing, activeRow);
  // While it loads, the page at hand is the one that the user has just left.
  const activeProfile = activePage.isLoading ? undefined : profileAt(activePage, activeRow);

  const virtualizer = useVirtualizer({
    count: total,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    scrollMargin: rowHeight,
    scrollPaddingStart: rowHeight,
    overscan: 8,
  });
  const rows = virtualizer.getVirtualItems();

  // biome-ignore lint/correctness/useExhaustiveDependencies: the virtualizer keeps sizes until told that they have changed.
  useLayoutEffect(() => virtualizer.measure(), [rowHeight]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: another filter or order starts from the top.
  useLayoutEffect(() => {
    setActiveRow(0);
    scroller.current?.scrollTo({ top: 0 });
  }, [JSON.stringify(listing)]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget) return;
    const page = Math.floor(event.currentTarget.clientHeight / rowHeight) - 2;
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: total, Home: -total }[
      event.key
    ];
    if (step !== undefined) {
      const row = Math.max(0, Math.min(activeRow + step, total - 1));
      setActiveRow(row);
      virtualizer.scrollToIndex(row);
    } else if (event.key === 'Enter' || event.key === ' ') void shell.run(open, activeProfile);
    else return;
    event.preventDefault();
  }

  return (
    <div
      ref={scroller}
      className={classes.grid}
      role="grid"
      tabIndex={0}
      aria-label={t('profiles.title')}
      aria-rowcount={total + 1}
      aria-busy={isOutdated}
      aria-activedescendant={rows.some(({ index }) => index === activeRow) ? `${id}-${activeRow}` : undefined}
      onKeyDown={onKeyDown}
    >
      <div ref={header.ref} className={`${classes.row} ${classes.header}`} role="row" aria-rowindex={1}>
        {SORT_FIELDS.map((field) => (
          <ColumnHeader key={field} field={field} sort={listing.sort} />
        ))}
      </div>
      <div style={{ height: virtualizer.getTotalSize() }}>
        {/* One offset for all the rows: millions of pixels down, each row's own would be rounded differently. */}
        <div
          className={classes.rows}
          role="rowgroup"
          style={{ translate: `0 ${(rows[0]?.index ?? 0) * rowHeight}px` }}
        >
          {rows.map(({ index }) => (
            <ProfileRow
              key={index}
              id={`${id}-${index}`}
              listing={listing}
              index={index}
              isActive={index === activeRow}
              onActivate={setActiveRow}
            />
          ))}
        </div>
      </div>
    </div>
  );
}

function ColumnHeader({ field, sort }: { field: SortField; sort: Sort }): ReactNode {
  const shell = useShell();
  const command = useAudienceCommands().filter.sort;
  const [order, Arrow] = sort.descending
    ? (['descending', ArrowDown] as const)
    : (['ascending', ArrowUp] as const);
  const isSorted = sort.field === field;
  return (
    <div role="columnheader" aria-sort={isSorted ? order : undefined} data-column={field}>
      <UnstyledButton onClick={() => shell.run(command, field)}>
        {command.state(field).label}
        {isSorted && <Arrow size="1em" aria-hidden />}
      </UnstyledButton>
    </div>
  );
}

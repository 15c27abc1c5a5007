// biome-ignore-all lint/a11y/useSemanticElements: a table element cannot place its rows freely, as a virtual list must.
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active row.
import { UnstyledButton } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useId, useLayoutEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Sort } from '#shared/audience/column.ts';
import type { Field } from '#shared/audience/field.ts';
import { useShell } from '#shell/shell-context.ts';
import { useAudienceCommands } from '../../commands.tsx';
import { tracksOf } from './cells.tsx';
import classes from './profile-grid.module.css';
import { ProfileRow } from './profile-row.tsx';
import { type Listing, profileAt, useProfilePage } from './use-profile-page.ts';
import { useRowWindow } from './use-row-window.ts';

const USUAL_ROW_HEIGHT = 30;

interface Props {
  listing: Listing;
  columns: Field[];
  total: number;
  isOutdated: boolean;
}

/** Renders and fetches only the rows in view. */
export function ProfileGrid({ listing, columns, total, isOutdated }: Props): ReactNode {
  const { t } = useTranslation('audience');
  const shell = useShell();
  const { open } = useAudienceCommands().profile;
  const id = useId();
  // The header is as high as a row, whatever the text size.
  const header = useElementSize<HTMLDivElement>();
  const rowHeight = header.height || USUAL_ROW_HEIGHT;
  const [wantedRow, setActiveRow] = useState(0);
  const activeRow = Math.min(wantedRow, total - 1);
  const activePage = useProfilePage(listing, activeRow);
  // While it loads, the page at hand is the one that the user has just left.
  const activeProfile = activePage.isLoading ? undefined : profileAt(activePage, activeRow);

  const { scrollerProps, rows, pageRows, listHeight, top, reveal } = useRowWindow(total, rowHeight);
  const tracks = tracksOf(columns);

  // biome-ignore lint/correctness/useExhaustiveDependencies: another filter or order starts from the top.
  useLayoutEffect(() => {
    setActiveRow(0);
    reveal(0);
  }, [JSON.stringify(listing)]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget) return;
    const step = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: pageRows,
      PageUp: -pageRows,
      End: total,
      Home: -total,
    }[event.key];
    if (step !== undefined) {
      const row = Math.max(0, Math.min(activeRow + step, total - 1));
      setActiveRow(row);
      reveal(row);
    } else if (event.key === 'Enter' || event.key === ' ') void shell.run(open, activeProfile);
    else return;
    event.preventDefault();
  }

  return (
    <div
      {...scrollerProps}
      className={classes.grid}
      role="grid"
      tabIndex={0}
      aria-label={t('profiles.title')}
      aria-rowcount={total + 1}
      aria-busy={isOutdated}
      aria-activedescendant={rows.includes(activeRow) ? `${id}-${activeRow}` : undefined}
      onKeyDown={onKeyDown}
    >
      <div
        ref={header.ref}
        className={`${classes.row} ${classes.header}`}
        style={tracks}
        role="row"
        aria-rowindex={1}
      >
        {columns.map((column) => (
          <ColumnHeader key={column.path} column={column} sort={listing.sort} />
        ))}
      </div>
      <div style={{ height: listHeight, minWidth: tracks.minWidth }} className={classes.list}>
        {/* One offset for all the rows: millions of pixels down, each row's own would be rounded differently. */}
        <div
          className={classes.rows}
          role="rowgroup"
          style={{ translate: `0 ${top}px`, gridTemplateColumns: tracks.gridTemplateColumns }}
        >
          {rows.map((index) => (
            <ProfileRow
              key={index}
              id={`${id}-${index}`}
              listing={listing}
              columns={columns}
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

function ColumnHeader({ column, sort }: { column: Field; sort: Sort }): ReactNode {
  const shell = useShell();
  const command = useAudienceCommands().filter.sort;
  const [order, Arrow] = sort.descending
    ? (['descending', ArrowDown] as const)
    : (['ascending', ArrowUp] as const);
  const { label } = command.state(column);
  const isSorted = sort.field === column.path;
  return (
    <div role="columnheader" aria-sort={isSorted ? order : undefined} data-kind={column.kind}>
      <UnstyledButton onClick={() => shell.run(command, column)}>
        <span title={label}>{label}</span>
        {isSorted && <Arrow size="1em" aria-hidden />}
      </UnstyledButton>
    </div>
  );
}

// biome-ignore-all lint/a11y/useSemanticElements: a table element cannot lay out rows that come and go.
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active cell.
// biome-ignore-all lint/a11y/useKeyWithClickEvents: the grid handles the keys.
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { KqlResult } from '#shared/kql/result.ts';
import { isNumber } from '#shared/kql/values/types.ts';
import { cellText } from './cell-text.ts';
import classes from './result.module.css';

const ROWS_MEASURED = 200;
const WIDEST_COLUMN = 44;
const ROWS_PER_PAGE = 10;

/** In characters, from the heading and the first rows. */
function widthsOf({ columns, items }: KqlResult): number[] {
  const rows = items.slice(0, ROWS_MEASURED);
  return columns.map(({ name, type }) => {
    const lengths = rows.map((row) => cellText(row[name], type).length);
    return Math.min(Math.max(name.length + type.length + 1, ...lengths), WIDEST_COLUMN);
  });
}

/** Only the rows in sight are rendered. The chosen cell's exact value shows in full below. */
export function ResultGrid({ result }: { result: KqlResult }): ReactNode {
  const { t } = useTranslation('workbench');
  const { columns, items } = result;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [active, setActive] = useState<{ row: number; column: number }>();
  const [widths] = useState(() => widthsOf(result));
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 1.875 * Number.parseFloat(getComputedStyle(document.documentElement).fontSize),
    overscan: 10,
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), ...(active ? [active.row] : [])])].sort((a, b) => a - b),
  });
  const activeId = active && `${id}-${active.row}-${active.column}`;
  useEffect(() => {
    if (activeId) document.getElementById(activeId)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [activeId]);

  function onKeyDown(event: KeyboardEvent): void {
    const far = event.ctrlKey || event.metaKey ? Infinity : 0;
    const move = {
      ArrowUp: [-1, 0],
      ArrowDown: [1, 0],
      ArrowLeft: [0, -1],
      ArrowRight: [0, 1],
      PageUp: [-ROWS_PER_PAGE, 0],
      PageDown: [ROWS_PER_PAGE, 0],
      Home: [-far, -Infinity],
      End: [far, Infinity],
    }[event.key];
    if (!move) return;
    event.preventDefault();
    const [down = 0, right = 0] = move;
    const within = (index: number, count: number): number => Math.max(0, Math.min(index, count - 1));
    const { row = 0, column = 0 } = active ?? {};
    setActive({ row: within(row + down, items.length), column: within(column + right, columns.length) });
  }

  const gridTemplateColumns = widths.map((width) => `calc(${width}ch + 1.5rem)`).join(' ');
  const activeName = active && columns[active.column]?.name;
  const value = active && activeName !== undefined ? items[active.row]?.[activeName] : undefined;

  return (
    <div className={classes.table}>
      <div
        ref={scroller}
        className={classes.grid}
        role="grid"
        tabIndex={0}
        aria-label={t('result.rowsLabel')}
        aria-readonly
        aria-rowcount={items.length + 1}
        aria-activedescendant={activeId}
        onKeyDown={onKeyDown}
        onFocus={({ currentTarget }) =>
          currentTarget.matches(':focus-visible') && setActive(active ?? { row: 0, column: 0 })
        }
      >
        <div
          role="row"
          aria-rowindex={1}
          className={`${classes.row} ${classes.header}`}
          style={{ gridTemplateColumns }}
        >
          {columns.map(({ name, type }) => (
            <div key={name} role="columnheader" data-number={isNumber(type) || undefined}>
              {name} <small>{type}</small>
            </div>
          ))}
        </div>
        <div role="rowgroup" className={classes.rows} style={{ height: virtualizer.getTotalSize() }}>
          {virtualizer.getVirtualItems().map(({ index: row, start }) => (
            <div
              key={row}
              role="row"
              aria-rowindex={row + 2}
              className={classes.row}
              style={{ gridTemplateColumns, top: start }}
            >
              {columns.map(({ name, type }, column) => (
                <div
                  key={name}
                  id={`${id}-${row}-${column}`}
                  role="gridcell"
                  data-type={items[row]?.[name] === null ? 'null' : type}
                  data-number={isNumber(type) || undefined}
                  data-active={(active?.row === row && active.column === column) || undefined}
                  onClick={() => setActive({ row, column })}
                >
                  {cellText(items[row]?.[name], type).slice(0, 10 * WIDEST_COLUMN)}
                </div>
              ))}
            </div>
          ))}
        </div>
      </div>
      {value !== undefined && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a long value has to be scrolled by keyboard.
        <section className={classes.exact} tabIndex={0} aria-label={t('result.exact')}>
          <b>{activeName}</b>
          <pre>{typeof value === 'string' ? value : JSON.stringify(value, null, 2)}</pre>
        </section>
      )}
    </div>
  );
}

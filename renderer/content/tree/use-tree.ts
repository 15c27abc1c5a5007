import { useSessionStorage } from '@mantine/hooks';
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useEffect, useMemo, useState } from 'react';
import { type ContentData, SystemNodes } from '#shared/content/model.ts';
import { useUser } from '#shell/shell-context.ts';
import { layOutRows, type Place, type StretchKey, stretchAt, TOP_STRETCH } from './rows.ts';
import { useStretches } from './use-stretches.ts';

const ROW_HEIGHT_REM = 1.875;

/** The state of a tree that draws, and loads, only what is in sight. It opens the way to `selected`. */
export function useTree(language: string, selected: ContentData | undefined, scroller: HTMLElement | null) {
  const [expandedIds, setExpandedIds] = useSessionStorage<number[]>({
    key: 'content.expanded',
    defaultValue: [],
    getInitialValueInEffect: false,
  });
  const [wanted, setWanted] = useState<StretchKey[]>([TOP_STRETCH]);
  const [cursorPlace, setCursorPlace] = useState<Place | null>(null);
  const [revealedWay, setRevealedWay] = useState('');
  const { pages, failure } = useStretches(wanted, language);
  const rows = useMemo(() => layOutRows(pages, new Set(expandedIds)), [pages, expandedIds]);
  const cursor = useMemo(() => {
    const { parentId, position } = cursorPlace ?? {};
    return Math.max(
      0,
      rows.findIndex((row) => row.parentId === parentId && row.position === position),
    );
  }, [rows, cursorPlace]);

  const rowHeight = useRowHeight();
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller,
    estimateSize: () => rowHeight,
    overscan: 12,
    // The row with the focus stays in the page, however far one scrolls from it.
    rangeExtractor: useCallback<typeof defaultRangeExtractor>(
      (range) => [...new Set([...defaultRangeExtractor(range), cursor])].sort((a, b) => a - b),
      [cursor],
    ),
  });
  // biome-ignore lint/correctness/useExhaustiveDependencies: the virtualizer caches sizes until told otherwise.
  useEffect(() => virtualizer.measure(), [rowHeight]);
  const shown = virtualizer.getVirtualItems();

  const way = (selected?.trail ?? []).map(({ position }, depth, trail) => ({
    parentId: trail[depth - 1]?.id ?? SystemNodes.root.id,
    position,
  }));
  const expandedRows = useMemo(() => rows.filter((row) => row.isExpanded), [rows]);
  const places = [...way, ...expandedRows, ...shown.flatMap(({ index }) => rows[index] ?? [])];
  const needed = [...new Set([TOP_STRETCH, ...places.map(stretchAt)])].sort();
  if (needed.join() !== wanted.join()) setWanted(needed);

  function moveTo(index: number): void {
    setCursorPlace(rows[index] ?? null);
    virtualizer.scrollToIndex(index);
  }

  const trail = selected?.trail;
  const wayKey = JSON.stringify(trail) ?? '';
  // biome-ignore lint/correctness/useExhaustiveDependencies: a save brings an equal trail, which must not reopen anything.
  useEffect(() => {
    expand(...(trail ?? []).map(({ id }) => id));
  }, [wayKey]);

  useEffect(() => {
    if (revealedWay === wayKey || !scroller) return;
    const index = rows.findIndex(({ node }) => node && node.id === selected?.id);
    if (index < 0) return;
    setRevealedWay(wayKey);
    moveTo(index);
  });

  function expand(...more: number[]): void {
    setExpandedIds((ids) => [...new Set([...ids, ...more])]);
  }

  function toggle(id: number): void {
    setExpandedIds((ids) => (ids.includes(id) ? ids.filter((each) => each !== id) : [...ids, id]));
  }

  return { rows, shown, rowHeight, cursor, failure, moveTo, expand, toggle };
}

/** In pixels, at the user's text size. */
function useRowHeight(): number {
  useUser();
  return Math.round(ROW_HEIGHT_REM * Number.parseFloat(getComputedStyle(document.documentElement).fontSize));
}

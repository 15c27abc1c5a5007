import { type UIEvent, useLayoutEffect, useRef, useState } from 'react';
import { scrollScale } from './scroll-scale.ts';

const OVERSCAN = 8;

/**
 * Which rows are in view below a sticky header, and where to put them. Virtual-list libraries make the
 * page as tall as the list, which browsers cut off near a million rows. Here the scrollbar is scaled instead.
 */
export function useRowWindow(total: number, rowHeight: number) {
  const scroller = useRef<HTMLDivElement>(null);
  const [clientHeight, setClientHeight] = useState(0);
  const [position, setPosition] = useState({ scrollTop: 0, offset: 0 });
  const height = Math.max(0, clientHeight - rowHeight);
  const maxOffset = Math.max(0, total * rowHeight - height);
  const { maxScroll, offsetAt, scrollTopAt } = scrollScale(maxOffset);
  const bounded = (offset: number): number => Math.max(0, Math.min(offset, maxOffset));
  const offset = bounded(position.offset);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => setClientHeight(scroller.current?.clientHeight ?? 0));
    if (scroller.current) observer.observe(scroller.current);
    return () => observer.disconnect();
  }, []);

  function moveTo(wanted: number): void {
    if (!scroller.current) return;
    scroller.current.scrollTop = scrollTopAt(bounded(wanted));
    setPosition({ scrollTop: scroller.current.scrollTop, offset: bounded(wanted) });
  }

  /** The wheel and a finger move the rows as far as they go. Only dragging the scrollbar leaps. */
  function onScroll({ currentTarget: { scrollTop } }: UIEvent): void {
    setPosition((last) => {
      const step = scrollTop - last.scrollTop;
      const isAtAnEnd = scrollTop <= 0 || scrollTop >= maxScroll - 1;
      const isStep = maxScroll < maxOffset && Math.abs(step) < 2 * clientHeight && !isAtAnEnd;
      return step === 0
        ? last
        : { scrollTop, offset: isStep ? bounded(last.offset + step) : offsetAt(scrollTop) };
    });
  }

  const first = Math.max(0, Math.floor(offset / rowHeight) - OVERSCAN);
  const end = Math.min(total, Math.ceil((offset + height) / rowHeight) + OVERSCAN);
  return {
    scrollerProps: {
      ref: scroller,
      onScroll,
      /** Steps move the scrollbar further than the rows deserve, which is put right when they stop. */
      onScrollEnd(): void {
        const isCurrent = scroller.current?.scrollTop === position.scrollTop;
        if (isCurrent && Math.abs(scrollTopAt(offset) - position.scrollTop) > 2) moveTo(offset);
      },
    },
    rows: Array.from({ length: end - first }, (_, index) => first + index),
    pageRows: Math.max(1, Math.floor(height / rowHeight) - 1),
    listHeight: maxOffset > 0 ? maxScroll + height : total * rowHeight,
    /** Where the first of `rows` goes. */
    top: Math.min(position.scrollTop, maxScroll) + first * rowHeight - offset,
    reveal: (row: number): void =>
      moveTo(Math.min(row * rowHeight, Math.max(offset, (row + 1) * rowHeight - height))),
  };
}

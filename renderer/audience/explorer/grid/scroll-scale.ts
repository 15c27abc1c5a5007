/** Well below the tallest element that any browser allows, at any zoom. */
const MAX_SCROLL = 4_000_000;
/** At each end the scrollbar moves pixel for pixel, so that the wheel cannot run into an end too soon. */
const TRUE_TO_SCALE = 100_000;

/** Fits a list of any length to a scrollbar. An offset is how far down the whole list the view is, in pixels. */
export function scrollScale(maxOffset: number) {
  const maxScroll = Math.min(maxOffset, MAX_SCROLL);

  function convert(position: number, from: number, to: number): number {
    if (from === to || position <= TRUE_TO_SCALE) return position;
    if (from - position <= TRUE_TO_SCALE) return to - (from - position);
    return (
      TRUE_TO_SCALE + ((position - TRUE_TO_SCALE) * (to - 2 * TRUE_TO_SCALE)) / (from - 2 * TRUE_TO_SCALE)
    );
  }

  return {
    maxScroll,
    offsetAt: (scrollTop: number): number => convert(scrollTop, maxScroll, maxOffset),
    scrollTopAt: (offset: number): number => convert(offset, maxOffset, maxScroll),
  };
}

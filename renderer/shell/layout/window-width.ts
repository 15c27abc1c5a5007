import { useMediaQuery } from '@mantine/hooks';

/** A small window, or a usual one at 200% zoom. Style sheets use the same width. */
export const NARROW_EM = 56;

export function useIsNarrowerThan(em: number): boolean {
  return useMediaQuery(`(width < ${em}em)`, false, { getInitialValueInEffect: false });
}

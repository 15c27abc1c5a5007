import { isCoded } from '#shared/errors.ts';
import type { Release } from '../packages/release.ts';
import type { Situation } from './candidates.ts';
import { installOrder } from './install-order.ts';
import { resolve } from './resolve.ts';

/** Advice takes many solves, so each gets a small part of a plan's allowance. */
const MAX_STEPS = 200_000;

/** Solves for the sake of advice. Null means that there is no solution, and undefined that the search gave up. */
export function attempt(
  situation: Situation,
  throwIfCancelled: () => void,
): Map<string, Release> | null | undefined {
  try {
    const resolution = resolve(situation, throwIfCancelled, MAX_STEPS);
    return 'releases' in resolution && 'order' in installOrder(resolution.releases)
      ? resolution.releases
      : null;
  } catch (error) {
    if (isCoded(error, 'too-large')) return undefined;
    throw error;
  }
}

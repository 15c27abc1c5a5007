import { refuse } from '../english.ts';
import type { Release } from '../packages/release.ts';
import type { Situation } from './candidates.ts';
import { installOrder } from './install-order.ts';
import { findMissing } from './missing.ts';
import { resolve } from './resolve.ts';
import { findWaysOut } from './ways-out.ts';

/** Every package that the site will have, each after those it needs. Throws a refusal if there is no way. */
export function choose(situation: Situation, skipped: string[], throwIfCancelled: () => void): Release[] {
  const resolution = resolve(situation, throwIfCancelled);
  if ('demands' in resolution) {
    const missing = findMissing(situation);
    // A skipped file may be the very package that is lacking.
    const isLacking = [...resolution.demands, ...missing].some(
      ({ obstacle }) => obstacle && obstacle.kind !== 'site',
    );
    throw refuse({
      kind: 'unsolvable',
      ...resolution,
      missing,
      unreadable: isLacking ? skipped : [],
      waysOut: findWaysOut(situation, resolution.demands, throwIfCancelled),
    });
  }
  const sorted = installOrder(resolution.releases);
  if ('order' in sorted) return sorted.order;
  throw refuse({ kind: 'cycle', chain: sorted.cycle.map(({ id, version }) => `${id} ${version.text}`) });
}

import { MINUTE_MS, startOfDay } from '#shared/audience/time.ts';
import type { Dispose } from '#shared/emitter.ts';
import type { Shell } from '#shell/shell.ts';

const DATED_STORES = [
  'sitedeck.profiles',
  'sitedeck.profiles.facets',
  'sitedeck.profiles.facet',
  'sitedeck.profiles.activity',
  'sitedeck.rules.counts',
  'sitedeck.rules.explanations',
  'sitedeck.segments.counts',
  'sitedeck.segments.memberships',
  'sitedeck.segments.overlaps',
  'sitedeck.segments.traits',
] as const;

/** "Within a week" means other people after midnight, though nothing was written. Polling survives sleep. */
export function reloadEachDay({ stores }: Shell): Dispose {
  let day = startOfDay(new Date(), 0);
  const timer = setInterval(() => {
    const today = startOfDay(new Date(), 0);
    if (today === day) return;
    day = today;
    for (const name of DATED_STORES) stores.get(name).apply({ op: 'reload' });
  }, MINUTE_MS);
  return () => clearInterval(timer);
}

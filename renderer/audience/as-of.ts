import { useSyncExternalStore } from 'react';
import { daySchema } from '#shared/audience/period.ts';
import { Emitter } from '#shared/emitter.ts';

const KEY = 'sitedeck.audience.asOf';
const changed = new Emitter();

/** The day at whose end every audience screen looks at the data. It outlasts a reload, but not the window. */
export const asOfDay = {
  subscribe: changed.subscribe,
  get: (): string | undefined => daySchema.safeParse(sessionStorage.getItem(KEY)).data,
  set(day: string | undefined): void {
    if (day === undefined) sessionStorage.removeItem(KEY);
    else sessionStorage.setItem(KEY, day);
    changed.emit();
  },
};

/** Undefined is now. Pass it as `asOf` to every query that evaluates rules. */
export function useAsOf(): string | undefined {
  return useSyncExternalStore(asOfDay.subscribe, asOfDay.get);
}

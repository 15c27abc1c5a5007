import { useMemo, useSyncExternalStore } from 'react';
import { disposeAll } from '#shared/emitter.ts';
import { useRegistry, useShell, useUser } from '../shell-context.ts';
import type { HomePart, Sign, WayIn } from './home.ts';

interface HomeContents {
  parts: HomePart[];
  /** Those that have not been taken, and that the user may take. */
  waysIn: WayIn[];
  /** Undefined until it is known. */
  isEmpty: boolean | undefined;
}

const bySortIndex = (a: { sortIndex: number }, b: { sortIndex: number }): number => a.sortIndex - b.sortIndex;

function stateOf(signs: Sign[]): 'taken' | 'open' | 'unknown' {
  const answers = signs.map((sign) => sign.isThere());
  if (answers.includes(true)) return 'taken';
  return answers.includes(undefined) ? 'unknown' : 'open';
}

/** What the home screen shows this user. One module's slow answer does not keep the others' cards away. */
export function useHome(): HomeContents {
  const { commands, home } = useShell();
  const { permissions } = useUser();
  const allParts = useRegistry(home.parts);
  const allWays = useRegistry(home.waysIn);

  const { ways, subscribe, snapshot } = useMemo(() => {
    const ways = allWays.filter(({ permission }) => permissions.includes(permission)).sort(bySortIndex);
    const signs = ways.map((way) => way.signs());
    return {
      ways,
      subscribe: (listener: () => void) => disposeAll(signs.flat().map((sign) => sign.subscribe(listener))),
      // As text, which React can compare.
      snapshot: () => signs.map(stateOf).join(),
    };
  }, [allWays, permissions]);
  const states = useSyncExternalStore(subscribe, snapshot).split(',');

  const waiting = ways.filter((_, index) => states[index] !== 'taken').map(({ id }) => id);
  const isAvailable = (id: string): boolean => commands.find(id)?.state().isAvailable ?? false;
  const hasData = ways.length === 0 || states.includes('taken');
  return {
    parts: allParts
      .filter(({ permission, after = '' }) => permissions.includes(permission) && !waiting.includes(after))
      .sort(bySortIndex),
    waysIn: ways.filter((way, index) => states[index] === 'open' && way.commands.some(isAvailable)),
    isEmpty: hasData ? false : states.includes('unknown') ? undefined : true,
  };
}

import { useDebouncedValue } from '@mantine/hooks';
import { useState } from 'react';
import type { Condition } from '#shared/audience/condition.ts';
import { type NodeCount, nodesOf, type RuleCounts } from '#shared/audience/explanation.ts';
import { vantageOf } from '#shared/audience/period.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { useAsOf } from '../../as-of.ts';
import type { Reading } from '../draft/draft.ts';

const TYPING_PAUSE_MS = 200;

export interface Counts {
  /** The condition as it stood when typing last paused. Every question is asked about this one. */
  condition: Condition;
  /** The latest answer, by part. A part that has not been counted yet has no entry. */
  byPart: Map<string, NodeCount>;
  everyone: number | undefined;
  now: Date;
  /** The numbers are those of an earlier draft. */
  isOutdated: boolean;
  /** The draft has changed, and nothing has been asked about it yet. */
  isWaiting: boolean;
}

export function useCounts(reading: Reading): Counts {
  const asOf = useAsOf();
  const [asked] = useDebouncedValue(reading, TYPING_PAUSE_MS);
  const { value, error, isLoading } = useQuery('sitedeck.rules.counts', { condition: asked.condition, asOf });
  const answer = value?.items[0];

  // An answer is matched to rows while it is known which draft it is for.
  const [known, setKnown] = useState<{ asked: Reading; answer: RuleCounts; byPart: Counts['byPart'] }>();
  if (answer && (known?.answer !== answer || known.asked !== asked))
    setKnown({ asked, answer, byPart: countsByPart(asked, answer) });

  // The main process has the clock that counts, and may have been told another time than this machine's.
  const [clock, setClock] = useState<string>();
  if (answer && !asOf && answer.now !== clock) setClock(answer.now);

  const isWaiting = asked !== reading;
  return {
    condition: asked.condition,
    byPart: known && !error ? known.byPart : new Map(),
    everyone: known?.answer.everyone,
    now: vantageOf(clock ? new Date(clock) : new Date(), asOf).now,
    isOutdated: isWaiting || isLoading,
    isWaiting,
  };
}

function countsByPart({ condition, nodes }: Reading, answer: RuleCounts): Counts['byPart'] {
  const byNode = new Map(nodesOf(condition).map((node, index) => [node, answer.nodes[index]]));
  return new Map(
    [...nodes].flatMap(([id, node]) => {
      const count = byNode.get(node);
      return count ? [[id, count]] : [];
    }),
  );
}

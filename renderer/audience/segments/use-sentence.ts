import type { Condition } from '#shared/audience/condition.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { describeCondition } from '../rules/sentence.ts';

/** Puts a rule in words, with the names of the segments that it uses. */
export function useSentence(): (condition: Condition) => string {
  const segments = useQuery('sitedeck.segments', {}).value?.items ?? [];
  return (condition) => describeCondition(condition, segments);
}

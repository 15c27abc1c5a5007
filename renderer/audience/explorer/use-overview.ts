import type { Field } from '#shared/audience/field.ts';
import type { Overview } from '#shared/audience/summary.ts';
import { useQuery } from '#shell/stores/hooks.ts';

export function useOverview(): Overview | undefined {
  return useQuery('sitedeck.profiles.overview', {}).value?.items[0];
}

export function useProfileFields(): Field[] | undefined {
  return useQuery('sitedeck.profiles.fields', {}).value?.items[0]?.profile;
}

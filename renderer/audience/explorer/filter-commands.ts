import { t } from 'i18next';
import { X } from 'lucide-react';
import type { Condition } from '#shared/audience/condition.ts';
import { conditionOf, type Filter, isFiltering, NO_FILTER } from '#shared/audience/filter.ts';
import type { SortField } from '#shared/audience/profile.ts';
import type { Segment } from '#shared/audience/segment.ts';
import { Command } from '#shell/commands/command.ts';
import type { Router } from '#shell/navigation/router.ts';
import type { Shell } from '#shell/shell.ts';
import { filterIn, filterParams, sortIn, sortParams } from './address.ts';

/** The profiles on screen: a filter, on everyone or on one segment's members. */
export interface Selection {
  filter: Filter;
  within?: Segment | Condition;
}

export function conditionWithin(within: Segment | Condition): Condition {
  return 'kind' in within ? within : { kind: 'segment', id: within.SegmentId };
}

/** All that the selection means, as one rule. */
export function selectionCondition({ filter, within }: Selection): Condition {
  return within ? conditionOf(filter, conditionWithin(within)) : conditionOf(filter);
}

/** One choice of a filter, and the change that takes it away. */
export interface FilterChip {
  label: string;
  without: Partial<Filter>;
}

const LARGEST_FIRST: SortField[] = ['visits', 'lastSeen'];

export function changeFilter(router: Router, changes: Partial<Filter>, { replace = false } = {}): void {
  router.setParams(filterParams({ ...filterIn(router.location().params), ...changes }), { replace });
}

export function filterCommands({ router }: Shell) {
  return {
    clear: new Command<Selection>({
      id: 'audience.clearFilters',
      label: () => t('audience:filter.clear'),
      isAvailable: (selection) => selection !== undefined && isFiltering(selection.filter),
      execute: () => changeFilter(router, NO_FILTER),
    }),
    remove: new Command<FilterChip>({
      id: 'audience.removeFilter',
      label: (chip) => t('audience:filter.remove', { name: chip?.label }),
      icon: X,
      execute: ({ without }) => changeFilter(router, without),
    }),
    sort: new Command<SortField>({
      id: 'audience.sort',
      label: (field = 'name') => t(`audience:columns.${field}`),
      execute(field) {
        const current = sortIn(router.location().params);
        const descending = current.field === field ? !current.descending : LARGEST_FIRST.includes(field);
        router.setParams(sortParams({ field, descending }));
      },
    }),
  };
}

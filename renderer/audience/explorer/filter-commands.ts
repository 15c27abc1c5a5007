import { t } from 'i18next';
import { X } from 'lucide-react';
import type { Condition } from '#shared/audience/condition.ts';
import type { Field } from '#shared/audience/field.ts';
import {
  conditionOf,
  type FieldChoice,
  type Filter,
  isFiltering,
  NO_FILTER,
  withChoice,
} from '#shared/audience/filter.ts';
import type { Segment } from '#shared/audience/segment.ts';
import { Command } from '#shell/commands/command.ts';
import type { Router } from '#shell/navigation/router.ts';
import type { Shell } from '#shell/shell.ts';
import { filterIn, filterParams, sortIn, sortParams } from './address.ts';
import { columnLabel } from './labels.ts';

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

/** A selection as the facets and charts ask about it. */
export interface SelectionQuery {
  filter: Filter;
  within: Condition;
  asOf: string | undefined;
}

export function toggled<Value>(chosen: Value[], value: Value): Value[] {
  return chosen.includes(value) ? chosen.filter((each) => each !== value) : [...chosen, value];
}

export function changeFilter(router: Router, changes: Partial<Filter>, { replace = false } = {}): void {
  const { params } = router.location();
  router.setParams(filterParams({ ...filterIn(params), ...changes }, params), { replace });
}

export function changeChoice(router: Router, choice: FieldChoice): void {
  changeFilter(router, withChoice(filterIn(router.location().params), choice));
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
    sort: new Command<Field>({
      id: 'audience.sort',
      label: (column) => {
        const name = columnLabel(column?.path ?? 'Name');
        return column?.kind === 'date' && !column.path.startsWith('Payload.') ? `${name} (UTC)` : name;
      },
      execute({ path: field, kind }) {
        const current = sortIn(router.location().params);
        const descending =
          current.field === field ? !current.descending : kind === 'number' || kind === 'date';
        router.setParams(sortParams({ field, descending }));
      },
    }),
  };
}

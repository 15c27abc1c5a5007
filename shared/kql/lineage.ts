import type { Column, Plan } from './plan.ts';

export type EventsPlan = Extract<Plan, { kind: 'events' }>;

export function isAggregated(plan: Plan): boolean {
  switch (plan.kind) {
    case 'events':
    case 'rows':
      return false;
    case 'union':
      return plan.parts.some((part) => isAggregated(part.plan));
    case 'join':
      return (
        isAggregated(plan.left) ||
        (plan.how !== 'leftsemi' && plan.how !== 'leftanti' && isAggregated(plan.right))
      );
    default:
      return (plan.kind === 'group' && !plan.isDistinct) || isAggregated(plan.input);
  }
}

/** The reading of `Events`, if each row of the plan is still one of its events. */
export function eventsBehind(plan: Plan): EventsPlan | undefined {
  if (plan.kind === 'events') return plan;
  return plan.kind !== 'group' && 'input' in plan ? eventsBehind(plan.input) : undefined;
}

/**
 * The readings of `Events` that can be narrowed to some devices without changing the rows that have
 * those devices in `column`. A `top` is where that ends: whether a device is in it depends on all others.
 */
export function narrowable(plan: Plan, column: Column): EventsPlan[] {
  switch (plan.kind) {
    case 'events':
      return plan.columns.DeviceId === column ? [plan] : [];
    case 'rows':
    case 'limit':
      return [];
    case 'group':
      return plan.keys.includes(column) ? narrowable(plan.input, column) : [];
    case 'union':
      return plan.parts.flatMap((part) => {
        const value = part.computed.find((each) => each.column === column)?.value;
        return value?.kind === 'column' ? narrowable(part.plan, value.column) : [];
      });
    case 'join': {
      const partner = plan.keys.find(([left]) => left === column)?.[1];
      if (partner) return [...narrowable(plan.left, column), ...narrowable(plan.right, partner)];
      return plan.how === 'innerunique' ? [] : narrowable(plan.left, column);
    }
    default:
      return narrowable(plan.input, column);
  }
}

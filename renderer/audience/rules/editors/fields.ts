import { use } from 'react';
import type { Field, FieldCatalogue } from '#shared/audience/field.ts';
import { EventContext, useBuilder } from '../builder/builder-context.ts';

/** The fields of one type of event, or of them all. */
export function eventFields({ event, eventTypes }: FieldCatalogue, type: string | undefined): Field[] {
  const payload = eventTypes.filter(({ name }) => name === (type ?? name)).flatMap((each) => each.payload);
  const fixed = event.filter(({ path }) => type === undefined || path !== 'EventType');
  return [...new Map([...payload, ...fixed].map((field) => [field.path, field])).values()];
}

/** A saved rule may name a field that nobody has yet. It is listed too, so that it can be shown. */
export function including(fields: Field[], path: string | undefined): Field[] {
  return !path || fields.some((field) => field.path === path) ? fields : [...fields, { path, kind: 'text' }];
}

/** The fields that a row can ask about where it stands. */
export function useFields(current: string | undefined): Field[] {
  const { catalogue } = useBuilder();
  const event = use(EventContext);
  return including(event ? eventFields(catalogue, event.type) : catalogue.profile, current);
}

import type { QueryTemplate } from '#shared/audience/definition.ts';
import { eventFieldSchema, profileFieldSchema } from '#shared/audience/field.ts';
import type { Shell } from '#shell/shell.ts';

/** The commonest values of a field that a query names. They are only suggestions, so a failure gives none. */
export async function commonValues(
  { stores }: Shell,
  type: QueryTemplate['Type'],
  field: string,
  search: string,
): Promise<(string | number)[]> {
  const isEvent = type === 'Events';
  if (!(isEvent ? eventFieldSchema : profileFieldSchema).safeParse(field).success) return [];
  const found = isEvent
    ? stores.get('sitedeck.events.values').query({ field, search })
    : stores.get('sitedeck.profiles.values').query({ field, search });
  return found.read().then(
    ({ items }) => items.map(({ value }) => value),
    () => [],
  );
}

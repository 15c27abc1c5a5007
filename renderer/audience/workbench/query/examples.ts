import type { ParameterValues, QueryTemplate } from '#shared/audience/definition.ts';
import { type FieldCatalogue, payloadKeys } from '#shared/audience/field.ts';
import { isoTime, startOfDay } from '#shared/audience/time.ts';
import { accessorOf } from '#shared/kql/completion.ts';

export interface Example {
  key: 'latest' | 'byType' | 'byWeek' | 'repeaters' | 'highest' | 'mailable' | 'seenSince';
  template: QueryTemplate;
  values: ParameterValues;
  /** For its title. */
  names: { type?: string; field?: string };
}

/** Queries that have an answer in this workspace. `lastDay` is when anyone was last seen. */
export function examplesFor({ eventTypes }: FieldCatalogue, lastDay: string | null): Example[] {
  const numbers = eventTypes.flatMap(({ name, payload }) =>
    payload.flatMap(({ path, kind }) =>
      kind === 'number' ? { type: name, keys: payloadKeys(path) ?? [] } : [],
    ),
  );
  const amount = numbers.find(({ keys }) => /amount|total|price|value/i.test(keys.join())) ?? numbers[0];
  const type = amount?.type ?? eventTypes[0]?.name;
  const examples: Example[] = [];
  const add = (
    key: Example['key'],
    lines: string[],
    Parameters: QueryTemplate['Parameters'] = {},
    values = {},
  ): void => {
    const Type = lines[0] === 'Events' ? 'Events' : 'Profiles';
    const names = { type, field: amount?.keys.join('.') };
    examples.push({ key, template: { Type, Query: lines.join('\n| '), Parameters }, values, names });
  };

  if (type !== undefined) {
    add('latest', ['Events', 'top 100 by EventTime desc']);
    add('byType', ['Events', 'summarize Count = count() by EventType', 'sort by Count desc']);
    add('byWeek', [
      'Events',
      'summarize Count = count() by Week = startofweek(EventTime)',
      'sort by Week asc',
    ]);
    add(
      'repeaters',
      [
        'Events',
        'where EventType == {{eventType}}',
        'summarize Times = count() by DeviceId',
        'where Times >= {{times}}',
      ],
      { eventType: 'string', times: 'int' },
      { eventType: type, times: 2 },
    );
  }
  if (amount) {
    const sum = `summarize Total = round(sum(todouble(Payload${amount.keys.map(accessorOf).join('')})), 2) by DeviceId`;
    add(
      'highest',
      ['Events', 'where EventType == {{eventType}}', sum, 'top {{howMany}} by Total desc'],
      { eventType: 'string', howMany: 'int' },
      { eventType: amount.type, howMany: 10 },
    );
  }
  add('mailable', ['ContactInformation eq Mailable']);
  if (lastDay) {
    const since = isoTime(startOfDay(new Date(lastDay), 30)).slice(0, 10);
    add('seenSince', ['LastSeen ge {{since}}'], { since: 'datetime' }, { since });
  }
  return examples;
}

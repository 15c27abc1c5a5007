import type { SampleTools } from '#core/sample/seeder.ts';
import { lastDays } from '#shared/audience/period.ts';
import type { ChannelInput } from '#shared/channels/index.ts';

const DEFINITIONS: ChannelInput<'definitions.save'>[] = [
  {
    Name: 'large_orders',
    Description: 'Placed an order of at least this many euros.',
    Category: 'Commerce',
    Query: 'Events\n| where EventType == "order" and todouble(Payload.amount) >= {{euros}}',
    Parameters: { euros: 'double' },
  },
  {
    Name: 'active_days',
    Description: 'Were on the site on at least this many different days.',
    Category: 'Behaviour',
    Query: 'Events\n| summarize Days = dcount(startofday(EventTime)) by DeviceId\n| where Days >= {{days}}',
    Parameters: { days: 'int' },
  },
  {
    Name: 'regulars_in_country',
    Description: 'Live in the country, can be emailed, and have made at least this many visits.',
    Category: 'Markets',
    Type: 'Profiles',
    Query: 'CountryCode eq {{country}} and ContactInformation eq Mailable and Visits ge {{visits}}',
    Parameters: { country: 'string', visits: 'int' },
  },
];

export async function addDefinitions({ call }: SampleTools): Promise<void> {
  for (const definition of DEFINITIONS) await call('definitions.save', definition);
  await call('segments.create', {
    Name: 'Large order this half-year',
    Description: 'Placed an order of 200 euros or more in the last 180 days.',
    Condition: {
      kind: 'definition',
      name: 'large_orders',
      parameters: { euros: 200 },
      period: lastDays(180),
    },
  });
}

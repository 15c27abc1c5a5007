import type { FilterDefinition } from '#shared/audience/definition.ts';

const WRITTEN = '2025-01-01T00:00:00.000Z';
const ORDERS = 'Events\n| where EventType == "order"';
/** An imported column keeps its header's letter case. */
const AMOUNT = 'coalesce(todouble(Payload.amount), todouble(Payload.Amount))';
const SPENDING = `${ORDERS}\n| summarize Total = sum(${AMOUNT}) by DeviceId`;

type BuiltIn = Pick<
  FilterDefinition,
  'Id' | 'Name' | 'Description' | 'Category' | 'Type' | 'Query' | 'Parameters'
>;

/** Of these Profile Store names only `epiAverageSpent`, and not its query. Segments depend on them: change none. */
const DEFINITIONS: BuiltIn[] = [
  {
    Id: '5d1c0e7a-61b4-4c0f-9a52-3e7f4b8d2a01',
    Name: 'epiAverageSpent',
    Description:
      'Their average order on one device is at least the amount. It reads Payload.amount of "order" events.',
    Category: 'Commerce',
    Type: 'Events',
    Query: `${ORDERS}\n| summarize Average = avg(${AMOUNT}) by DeviceId\n| where round(Average, 8) >= {{amount}}`,
    Parameters: { amount: 'decimal' },
  },
  {
    Id: '5d1c0e7a-61b4-4c0f-9a52-3e7f4b8d2a02',
    Name: 'sitedeck.didEvent',
    Description: 'Have an event of this type. Add a period or a number of times to narrow it.',
    Category: 'Behaviour',
    Type: 'Events',
    Query: 'Events\n| where EventType == {{eventType}}',
    Parameters: { eventType: 'string' },
  },
  {
    Id: '5d1c0e7a-61b4-4c0f-9a52-3e7f4b8d2a03',
    Name: 'sitedeck.minimumVisits',
    Description: 'Have made at least this many visits.',
    Category: 'Behaviour',
    Type: 'Profiles',
    Query: 'Visits ge {{visits}}',
    Parameters: { visits: 'int' },
  },
  {
    Id: '5d1c0e7a-61b4-4c0f-9a52-3e7f4b8d2a04',
    Name: 'sitedeck.topSpenders',
    Description: 'The devices that have ordered for the most. It reads Payload.amount of "order" events.',
    Category: 'Commerce',
    Type: 'Events',
    Query: `${SPENDING}\n| sort by Total desc, DeviceId asc\n| take {{takeTop}}`,
    Parameters: { takeTop: 'int' },
  },
  {
    Id: '5d1c0e7a-61b4-4c0f-9a52-3e7f4b8d2a05',
    Name: 'sitedeck.totalSpent',
    Description:
      'Have ordered for at least the amount on one device. It reads Payload.amount of "order" events.',
    Category: 'Commerce',
    Type: 'Events',
    Query: `${SPENDING}\n| where round(Total, 8) >= {{amount}}`,
    Parameters: { amount: 'decimal' },
  },
  {
    Id: '5d1c0e7a-61b4-4c0f-9a52-3e7f4b8d2a06',
    Name: 'sitedeck.viewedPage',
    Description: 'Have viewed a page whose address contains this text.',
    Category: 'Behaviour',
    Type: 'Events',
    Query: 'Events\n| where EventType == "epiPageView" and PageUri contains {{address}}',
    Parameters: { address: 'string' },
  },
];

export const BUILT_IN: readonly FilterDefinition[] = DEFINITIONS.map((definition) => ({
  ...definition,
  Shared: true,
  Products: [definition.Category === 'Commerce' ? 'Commerce' : 'CMS'],
  CreatedDate: WRITTEN,
  ModifiedDate: WRITTEN,
  Version: 1,
}));

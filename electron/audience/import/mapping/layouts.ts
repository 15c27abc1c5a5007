import { foldLabel } from '#shared/audience/fold.ts';
import type { ImportKind } from '#shared/audience/history.ts';
import type { Table } from '../source/table.ts';

/** What is known about one product's exports. Headers are compared as folded labels. */
export interface Layout {
  product: string;
  kind: ImportKind;
  /** A table has this layout if it has all the headers of any one of these. */
  signatures: string[];
  /** Headers by field, the preferred one first. */
  fields: Record<string, string>;
  /** Whether other columns are guessed at, as they are in any file. */
  guessesOthers?: true;
  /** The key whose values go to the top of the payload. */
  payloadKey?: string;
  /** Text in the payload stays text, whatever it looks like. */
  keepsTypes?: true;
  /** Headers whose cells are lists, with the pattern of one item. */
  lists?: Record<string, RegExp>;
}

const LAYOUTS: Layout[] = [
  {
    product: 'Profile Store',
    kind: 'events',
    signatures: ['deviceid eventtype eventtime', 'deviceid eventtype value'],
    fields: {
      DeviceId: 'deviceid',
      EventType: 'eventtype',
      EventTime: 'eventtime',
      Value: 'value',
      Scope: 'scope',
      TrackId: 'trackid',
    },
    guessesOthers: true,
    keepsTypes: true,
  },
  {
    product: 'Profile Store',
    kind: 'profiles',
    signatures: ['deviceids', 'profileid scope', 'profileid infoemail', 'profileid contactinformation'],
    fields: {
      ProfileId: 'profileid id',
      Scope: 'scope',
      DeviceId: 'deviceids',
      VisitorGroups: 'visitorgroups',
      // These are worked out anew.
      ignore: 'contactinformation updatetime countrycode',
    },
    guessesOthers: true,
    keepsTypes: true,
  },
  {
    product: 'Mailchimp',
    kind: 'profiles',
    signatures: ['memberrating optintime', 'memberrating confirmtime', 'leid euid'],
    fields: {
      DeviceId: 'euid',
      FirstSeen: 'optintime confirmtime',
      ignore: 'optinip confirmip latitude longitude gmtoff dstoff',
    },
    guessesOthers: true,
    lists: { tags: /"([^"]+)"|([^",]+)/g },
  },
  {
    product: 'HubSpot',
    kind: 'profiles',
    signatures: [
      'recordid contactowner',
      'recordid lifecyclestage',
      'recordid leadstatus',
      'contactid lifecyclestage',
    ],
    // The last activity is a salesperson's, and no visit.
    fields: { DeviceId: 'recordid contactid', 'Payload.Last Activity Date': 'lastactivitydate' },
    guessesOthers: true,
    lists: { associatedcompanyids: /([^;]+)/g },
  },
  {
    product: 'Google Analytics 4',
    kind: 'events',
    signatures: ['eventname eventtimestamp userpseudoid'],
    fields: {
      DeviceId: 'userpseudoid userid',
      EventType: 'eventname',
      EventTime: 'eventtimestamp',
      PageUri: 'eventparamspagelocation pagelocation',
      PageTitle: 'eventparamspagetitle pagetitle',
      CountryCode: 'geocountry country',
      // The day in the property's own time zone.
      ignore: 'eventdate',
    },
    payloadKey: 'event_params',
  },
  {
    product: 'Segment',
    kind: 'events',
    signatures: [
      'type messageid anonymousid',
      'type messageid userid',
      'anonymousid receivedat',
      'userid receivedat event',
    ],
    fields: {
      DeviceId: 'anonymousid userid previousid',
      EventType: 'eventtext event type',
      EventTime: 'timestamp originaltimestamp sentat receivedat',
      TrackId: 'messageid id',
      PageUri: 'contextpageurl propertiesurl url',
      PageTitle: 'contextpagetitle',
      CountryCode: 'contextlocationcountry',
      RemoteAddress: 'contextip',
      'Info.Email': 'traitsemail email contexttraitsemail',
      Name: 'traitsname',
      FirstName: 'traitsfirstname firstname',
      LastName: 'traitslastname lastname',
      'Info.Phone': 'traitsphone',
      'Info.Company': 'traitscompanyname traitscompany',
      'Info.City': 'traitsaddresscity',
      'Info.Country': 'traitsaddresscountry',
      ignore: 'writekey',
    },
    payloadKey: 'properties',
  },
];

export function findLayout({ headers }: Table): Layout | undefined {
  const labels = new Set(headers.map(foldLabel));
  return LAYOUTS.find(({ signatures }) =>
    signatures.some((signature) => signature.split(' ').every((label) => labels.has(label))),
  );
}

/** The layout's fields for the headers that a table has, in order of preference. */
export function layoutFields({ fields }: Layout, { headers }: Table): { index: number; field: string }[] {
  const labels = headers.map(foldLabel);
  return Object.entries(fields).flatMap(([field, wanted]) =>
    wanted
      .split(' ')
      .flatMap((label) => (labels.includes(label) ? { index: labels.indexOf(label), field } : [])),
  );
}

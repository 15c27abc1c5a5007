import { isCountryCode } from '#shared/audience/country.ts';
import type { InfoKey } from '#shared/audience/profile.ts';
import { countryKey } from '../../profiles/country-key.ts';
import { namesACode } from '../mapping/header-names.ts';
import type { TypedColumn } from '../mapping/survey-columns.ts';
import { parseTimeOfDay } from '../values/dates.ts';
import { isPlaceholder, parseEmail } from '../values/text.ts';
import { type CellWriter, type Draft, withoutZeroFraction } from './draft.ts';
import { payloadWriter } from './payload-writer.ts';

const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
/** What Excel makes of a long id in a CSV file. Many ids end up as the same. */
const ROUNDED_ID = /^\d[.,]\d{1,6}E\+\d\d$/;
const EVENT_TEXTS = {
  EventType: 'type',
  Value: 'value',
  PageUri: 'pageUri',
  PageTitle: 'pageTitle',
  RemoteAddress: 'remoteAddress',
} as const;

export function cellWriter(column: TypedColumn): CellWriter {
  const { target, format } = column;
  const { field } = target;
  const readTime = (text: string): number | undefined =>
    format.type === 'date' ? format.read(text)?.time : undefined;

  switch (field) {
    case 'ignore':
      return () => undefined;
    case 'Payload':
      return payloadWriter(target.path, column);
    case 'DeviceId':
      return (draft, text, value) =>
        Array.isArray(value)
          ? value.map((each) => addDevice(draft, String(each))).find(Boolean)
          : addDevice(draft, text);
    case 'ProfileId':
      return (draft, text) =>
        GUID.test(text) ? set(draft, 'profileId', text.toLowerCase()) : addDevice(draft, text);
    case 'Scope':
      return (draft, text) => set(draft, 'scope', text);
    case 'Name':
      return ({ fields }, text) => set(fields, 'name', fields.name ? `${fields.name} ${text}` : text);
    case 'FirstName':
    case 'MiddleName':
    case 'LastName':
      return ({ nameParts }, text) => set(nameParts, field, text);
    case 'ProfileManager':
      return ({ fields }, text) => set(fields, 'manager', text);
    case 'VisitorGroups':
      return ({ fields }, text, value) => {
        const groups = Array.isArray(value) ? value.map(String) : text.split(/[,;]/);
        return set(fields, 'visitorGroups', groups.map((each) => each.trim()).filter(Boolean));
      };
    case 'FirstSeen':
    case 'LastSeen': {
      const [key, pick] =
        field === 'FirstSeen' ? (['firstSeen', Math.min] as const) : (['lastSeen', Math.max] as const);
      return ({ fields }, text) => {
        const time = readTime(text);
        if (time === undefined) return 'is not a date, and was left out';
        return set(fields, key, pick(fields[key] ?? time, time));
      };
    }
    case 'Visits':
      return ({ fields }, text) => {
        const visits = format.type === 'number' ? format.read(text) : null;
        if (visits === null || visits < 0 || !Number.isSafeInteger(visits))
          return 'is not a number of visits, and was left out';
        return set(fields, 'visits', visits);
      };
    case 'Info.Email':
      return ({ fields }, text) => {
        const email = parseEmail(text);
        return email ? set(fields.info, 'Email', email) : 'is not an email address, and was left out';
      };
    case 'EventTime':
      return (draft, text) => {
        const timeOfDay = parseTimeOfDay(text);
        if (timeOfDay !== null) return set(draft, 'timeOfDay', timeOfDay);
        draft.event.time ??= readTime(text);
        return draft.event.time === undefined ? 'is not a date' : undefined;
      };
    case 'TrackId':
      return ({ event }, text) => whyNoId(text) ?? set(event, 'trackId', withoutZeroFraction(text));
    case 'CountryCode':
      return ({ event }, text) => {
        const code = text === '(not set)' ? null : countryKey(text);
        if (code === null) return undefined;
        return isCountryCode(code) ? set(event, 'countryCode', code) : 'is not a country, and was left out';
      };
    case 'EventType':
    case 'Value':
    case 'PageUri':
    case 'PageTitle':
    case 'RemoteAddress':
      return ({ event }, text) => set(event, EVENT_TEXTS[field], event[EVENT_TEXTS[field]] ?? text);
    default: {
      const key = field.slice('Info.'.length) as InfoKey;
      const isCode = namesACode(key);
      return ({ fields }, text) => set(fields.info, key, isCode ? withoutZeroFraction(text) : text);
    }
  }
}

/** Answers as a writer does when all is well. */
function set<Holder, Key extends keyof Holder>(holder: Holder, key: Key, value: Holder[Key]): undefined {
  holder[key] = value;
}

function addDevice({ devices }: Draft, text: string): string | undefined {
  const problem = whyNoId(text);
  const device = withoutZeroFraction(text);
  if (!problem && device && !devices.includes(device)) devices.push(device);
  return problem;
}

/** Or all the rows that have such a value would become one person. */
function whyNoId(text: string): string | undefined {
  if (ROUNDED_ID.test(text)) return 'is an id that a spreadsheet has rounded, and was left out';
  return isPlaceholder(text) ? 'is not an id, and was left out' : undefined;
}

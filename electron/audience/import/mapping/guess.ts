import { foldLabel } from '#shared/audience/fold.ts';
import type { ImportKind } from '#shared/audience/history.ts';
import type { ImportField } from '#shared/audience/import-fields.ts';
import { isPayloadKey, sampleValues, type Table } from '../source/table.ts';
import { isLikelyNumericDate } from '../values/column-survey.ts';
import { parseDate, parseTimeOfDay } from '../values/dates.ts';
import { looksLikeEmail } from '../values/text.ts';
import { fieldForHeader, namesADate } from './header-names.ts';
import { findTarget, type Target } from './targets.ts';

export interface Guess {
  index: number;
  target: Target;
}

const PERSONAL_DATE = /birth|born|dob|fodd|fodelse|geburt|since|renew|expir/;
const VAGUE_HEADER = /^(date|datum|time|tid|type|typ|action|activity)$/;

/** One column at most for each field, from the headers and otherwise from the values. */
export function guessFields(table: Table, kind: ImportKind): Guess[] {
  const named = table.headers.flatMap((header, index) => {
    const keys = table.paths?.[index] ?? [];
    // A JSON payload is copied key for key, which its header may not spell.
    if (keys.length > 1 && isPayloadKey(keys[0])) return [];
    const path = header.includes('.') ? findTarget(header, kind) : null;
    if (path) return { index, target: path, rank: -1 };
    // In JSON, `address.city` is a city, but `company.name` is nobody's name.
    const isPersonal =
      keys.length === 2 &&
      /^(address|contact|traits|properties|attributes|merge_fields|name)$/i.test(keys[0] ?? '');
    const inner = isPersonal && kind === 'profiles' ? fieldForHeader(keys[1] ?? '', kind) : undefined;
    const guess = fieldForHeader(header, kind) ?? (inner?.field === 'DeviceId' ? undefined : inner);
    return guess ? { index, target: { field: guess.field }, rank: guess.rank } : [];
  });
  const guesses: Guess[] = named
    .sort((a, b) => a.rank - b.rank)
    .filter(({ index, target }) => target.field !== 'EventTime' || !holds(table, index, isClock));

  function add(field: ImportField, fits: (index: number, header: string) => boolean): void {
    const index = table.headers.findIndex(
      (header, at) => !guesses.some((each) => each.index === at) && fits(at, header),
    );
    if (index >= 0) guesses.push({ index, target: { field } });
  }
  const lacks = (...fields: ImportField[]): boolean =>
    !guesses.some(({ target }) => fields.some((field) => field === target.field));

  if (kind === 'events' && lacks('EventTime')) {
    add(
      'EventTime',
      (at, header) =>
        namesADate(header) && holds(table, at, (text) => isDate(text) || isLikelyNumericDate(text)),
    );
    if (lacks('EventTime')) add('EventTime', (at) => holds(table, at, isDate));
  }
  if (lacks('Info.Email') && (!table.hasHeaderRow || lacks('DeviceId')))
    add('Info.Email', (at) => holds(table, at, looksLikeEmail));
  if (kind === 'events' && !table.hasHeaderRow && lacks('Info.Email'))
    add('DeviceId', (at) => holds(table, at, (text) => /^[\w-]*\d[\w-]*$/.test(text)));
  return guesses;
}

/** A column of times of day, to go with the dates in another. */
export function findClockColumn(table: Table): number {
  return table.headers.findIndex(
    (header, index) =>
      /time$|^(tid|zeit|uhrzeit|klockslag)$/.test(foldLabel(header)) && holds(table, index, isClock),
  );
}

/** Events say who and when. So may a list of people, but that has each person once, and no word for what happened. */
export function guessKind(table: Table): ImportKind {
  const guesses = guessFields(table, 'events');
  const columnOf = (field: ImportField): number =>
    guesses.find(({ target }) => target.field === field)?.index ?? -1;
  const [time, type, email] = [columnOf('EventTime'), columnOf('EventType'), columnOf('Info.Email')];
  const person = columnOf('DeviceId') >= 0 ? columnOf('DeviceId') : email;
  if (time < 0 || person < 0) return 'profiles';

  const isSure = (index: number): boolean => {
    const header = table.headers[index] ?? '';
    return fieldForHeader(header, 'events') !== undefined && !VAGUE_HEADER.test(foldLabel(header));
  };
  const people = sampleValues(table, person);
  if (isSure(time) || isSure(type) || new Set(people).size < people.length * 0.7) return 'events';
  const timeHeader = table.headers[time] ?? '';
  const isAboutPerson = fieldForHeader(timeHeader, 'profiles') || PERSONAL_DATE.test(foldLabel(timeHeader));
  const hasContact =
    email >= 0 || guessFields(table, 'profiles').some(({ target }) => target.field.endsWith('Name'));
  return isAboutPerson || hasContact ? 'profiles' : 'events';
}

function holds(table: Table, index: number, test: (text: string) => boolean): boolean {
  const values = sampleValues(table, index);
  return values.filter(test).length > values.length / 2;
}

function isClock(text: string): boolean {
  return parseTimeOfDay(text) !== null;
}

function isDate(text: string): boolean {
  return (
    (/^\d{8}$/.test(text) && isLikelyNumericDate(text)) ||
    Boolean(parseDate(text, 'dmy') ?? parseDate(text, 'mdy'))
  );
}

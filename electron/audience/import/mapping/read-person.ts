import type { InfoKey } from '#shared/audience/profile.ts';
import type { Json, JsonObject } from '#shared/json.ts';
import { isObject, noFields } from '../../profiles/fields.ts';
import type { Sighting } from '../../profiles/identify.ts';
import { quoted } from '../notes.ts';
import type { ColumnFormat } from '../values/column-format.ts';
import { isDateShaped, isoDate, parseNumericDate } from '../values/dates.ts';
import { isPlaceholder, parseEmail } from '../values/text.ts';
import { namesACode } from './header-names.ts';
import type { TypedColumn } from './survey-columns.ts';

interface Draft extends Sighting {
  nameParts: { FirstName?: string; MiddleName?: string; LastName?: string };
}

/** Puts a cell in its place. If the cell is bad, it answers with what is wrong. */
type CellWriter = (draft: Draft, text: string) => string | undefined;

type PersonReader = (cells: string[], onProblem: (message: string) => void) => Sighting;

/** Turns rows into people. An empty cell says nothing, and a bad one costs only itself. */
export function personReader(columns: TypedColumn[]): PersonReader {
  const writers = columns.map((column) => ({ ...column, write: writerFor(column) }));

  return (cells, onProblem) => {
    const draft: Draft = { fields: noFields(), devices: [], partialName: null, nameParts: {} };
    for (const { index, header, write } of writers) {
      const text = cells[index];
      const problem = text && write(draft, text);
      if (problem) onProblem(`Column ${quoted(header)}: ${quoted(text)} ${problem}.`);
    }

    const { fields } = draft;
    assembleName(draft);
    if (fields.firstSeen !== null && fields.lastSeen !== null && fields.firstSeen > fields.lastSeen) {
      onProblem('First seen is later than last seen, and was left out.');
      fields.firstSeen = null;
    }
    return draft;
  };
}

function assembleName(draft: Draft): void {
  const { fields, nameParts } = draft;
  // Beside a first name, a column called Name often holds just the family name.
  const isFamilyName =
    nameParts.FirstName && !nameParts.LastName && !fields.name?.includes(nameParts.FirstName);
  if (fields.name && !isFamilyName) return;
  const { FirstName, MiddleName, LastName = fields.name } = nameParts;
  const name = [FirstName, MiddleName, LastName].filter(Boolean).join(' ') || null;
  if (FirstName && LastName) fields.name = name;
  else draft.partialName = name;
}

function writerFor({ header, target, format }: TypedColumn): CellWriter {
  const { field } = target;
  switch (field) {
    case 'ignore':
      return () => undefined;
    case 'Payload':
      return payloadWriter(target.path, format, namesACode(header));
    case 'DeviceId':
      return ({ devices }, text) => {
        // Or everyone without an id would become one person.
        if (isPlaceholder(text)) return 'is not an id, and was left out';
        const device = withoutZeroFraction(text);
        if (!devices.includes(device)) devices.push(device);
        return undefined;
      };
    case 'Name':
      return always(({ fields }, text) => {
        fields.name = fields.name ? `${fields.name} ${text}` : text;
      });
    case 'FirstName':
    case 'MiddleName':
    case 'LastName':
      return always(({ nameParts }, text) => {
        nameParts[field] = text;
      });
    case 'ProfileManager':
      return always(({ fields }, text) => {
        fields.manager = text;
      });
    case 'FirstSeen':
    case 'LastSeen':
      return ({ fields }, text) => {
        const date = (format.type === 'date' && format.read(text)) || parseNumericDate(text);
        if (!date) return 'is not a date, and was left out';
        fields[field === 'FirstSeen' ? 'firstSeen' : 'lastSeen'] = date.time;
        return undefined;
      };
    case 'Visits':
      return ({ fields }, text) => {
        const visits = format.type === 'number' ? format.read(text) : null;
        if (visits === null || visits < 0 || !Number.isSafeInteger(visits))
          return 'is not a number of visits, and was left out';
        fields.visits = visits;
        return undefined;
      };
    case 'Info.Email':
      return ({ fields }, text) => {
        const email = parseEmail(text);
        if (!email) return 'is not an email address, and was left out';
        fields.info.Email = email;
        return undefined;
      };
    default: {
      const key = field.slice('Info.'.length) as InfoKey;
      const isCode = namesACode(key);
      return always(({ fields }, text) => {
        fields.info[key] = isCode ? withoutZeroFraction(text) : text;
      });
    }
  }
}

function always(write: (draft: Draft, text: string) => void): CellWriter {
  return (draft, text) => void write(draft, text);
}

function payloadWriter(path: string[], format: ColumnFormat, isCode: boolean): CellWriter {
  const parents = path.slice(0, -1);
  const key = path.at(-1) ?? '';
  function put({ fields }: Draft, value: Json): undefined {
    fields.payload ??= {};
    setOwn(parents.reduce(childObject, fields.payload), key, value);
  }

  if (format.type === 'text') return (draft, text) => put(draft, isCode ? withoutZeroFraction(text) : text);
  return (draft, text) => {
    const value = format.read(text);
    if (value !== null) return put(draft, typeof value === 'number' ? value : isoDate(value));
    if (isPlaceholder(text) || isDateShaped(text)) return `is not a ${format.type}, and was left out`;
    put(draft, text);
    return `is not a ${format.type} like the rest of the column, and was kept as text`;
  };
}

function childObject(parent: JsonObject, key: string): JsonObject {
  const existing = Object.hasOwn(parent, key) ? parent[key] : null;
  const child = isObject(existing) ? existing : {};
  setOwn(parent, key, child);
  return child;
}

/** Assigning to `__proto__` would set no key at all. */
function setOwn(object: JsonObject, key: string, value: Json): void {
  if (key === '__proto__')
    Object.defineProperty(object, key, { value, enumerable: true, configurable: true });
  else object[key] = value;
}

/** Tools that take an id for a number write 1042 as 1042.0. */
function withoutZeroFraction(text: string): string {
  return /^\d+\.0$/.test(text) ? text.slice(0, -2) : text;
}

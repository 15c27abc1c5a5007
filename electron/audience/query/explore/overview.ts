import { type Database, sql } from '#core/database/database.ts';
import { COUNTRY_COLUMN, valuesIn } from '#shared/audience/column.ts';
import type { Profile } from '#shared/audience/profile.ts';
import type { Overview } from '#shared/audience/summary.ts';
import { readCatalogue } from '../../fields/payload-fields.ts';
import { readProfiles } from '../../profiles/read-profiles.ts';
import { dayOf } from './bins.ts';

const SAMPLE_SIZE = 400;
const USUAL_COLUMNS = 6;
/** A column that no larger share of the profiles fill would look empty. */
const RARE = 0.02;

export function readOverview(db: Database): Overview {
  const one = <Value>(text: string): Value | undefined => sql<Value>(db, text).pluck().get();
  const lastSeen = one<number | null>('SELECT max(last_seen) FROM profiles') ?? null;
  return {
    id: 'overview',
    lastDay: lastSeen === null ? null : dayOf(lastSeen),
    hasEvents: one('SELECT 1 FROM events') === 1,
    hasSeveralScopes:
      one('SELECT count(*) > 1 FROM scopes') === 1 &&
      one('SELECT 1 FROM profiles WHERE scope_id <> (SELECT scope_id FROM profiles LIMIT 1)') === 1,
    columns: usualColumns(db, sampleOf(db)),
  };
}

/** Spread evenly over all imports, however many profiles there are. */
function sampleOf(db: Database): Profile[] {
  const highest = sql<number | null>(db, 'SELECT max(id) FROM profiles').pluck().get() ?? 0;
  const next = sql<number>(db, 'SELECT id FROM profiles WHERE id >= ? ORDER BY id LIMIT 1').pluck();
  const ids = Array.from(
    { length: SAMPLE_SIZE },
    (_, n) => next.get(Math.ceil((highest * (n + 1)) / SAMPLE_SIZE)) ?? [],
  );
  return readProfiles(db, [...new Set(ids.flat())]);
}

/** Who someone is, what else the data has as far as there is room, and when they came. */
function usualColumns(db: Database, sample: Profile[]): string[] {
  const isFilled = (column: string): boolean =>
    sample.filter((profile) =>
      column === 'Visits' ? profile.Visits > 0 : valuesIn(profile, column).length > 0,
    ).length >
    sample.length * RARE;
  const named = ['Name', 'Info.Email'].filter(isFilled);
  const who = [...(named.length > 0 ? named : ['DeviceIds']), 'Info.Company', COUNTRY_COLUMN].filter(
    isFilled,
  );
  const when = ['Visits', 'LastSeen'].filter(isFilled);

  const payload = readCatalogue(db)
    .profile.map(({ path }) => path)
    .filter((path) => path.startsWith('Payload.'));
  const room = USUAL_COLUMNS - who.length - when.length;
  const others = ['Info.City', 'Info.Phone', 'Info.Mobile', ...payload, 'FirstSeen']
    .filter(isFilled)
    .slice(0, Math.max(0, room));
  const columns = [...who, ...others, ...when];
  return columns.length > 0 ? columns : ['ProfileId'];
}

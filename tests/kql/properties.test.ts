import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CodedError } from '#shared/errors.ts';
import { check } from '#shared/kql/check.ts';
import { damagedQueries, queries } from './generated.ts';
import { askMicrosoft } from './oracle.ts';
import { ALL, engineOn, withEvents } from './support.ts';

const EVENTS = [
  { device: 'Åb c', payload: { n: 3, x: 0.5, list: [1, 'a', null, [2]] } },
  { device: '12', type: 'visit', payload: { n: '-4', x: 'many', list: { a: 1 } } },
  { device: '12', at: '1969-07-20' },
];

const FORMS = {
  bool: (value) => typeof value === 'boolean',
  int: Number.isInteger,
  long: (value) => Number.isSafeInteger(value) || (typeof value === 'string' && /^-?\d{16,19}$/.test(value)),
  real: (value) => Number.isFinite(value) || /^-?Infinity$/.test(value),
  string: (value) => typeof value === 'string',
  guid: (value) => /^[\da-f-]{36}$/.test(value),
  datetime: (value) => /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,7})?Z$/.test(value),
  timespan: (value) => /^-?(\d+\.)?\d\d:\d\d:\d\d(\.\d{7})?$/.test(value),
  dynamic: () => true,
};

/** True if it ran. A query gives values of its columns' types or an error with a place, and nothing else. */
function answersOrRefuses(db, query) {
  const { shape } = check(query);
  if (shape) {
    expect(askMicrosoft(query)).toEqual({ errors: [], columns: shape.columns });
  }
  try {
    const { columns, items } = engineOn(db).rows({ query }, ALL);
    for (const { name, type } of columns)
      expect(
        items
          .map((row) => row[name])
          .filter((value) => (value === null ? type === 'string' : !FORMS[type](value))),
      ).toEqual([]);
    return true;
  } catch (error) {
    if (!(error instanceof CodedError)) throw error;
    const { position, length } = error.details;
    expect(position >= 0 && length >= 0 && position + length <= query.length).toBe(true);
    if (shape) expect(error.message).toMatch(/64 bits/);
    return false;
  }
}

test.each([
  ['generated', queries, 300, 0.5],
  ['damaged', damagedQueries, 600, 0.01],
])(
  '%s queries give results or positioned errors, and Microsoft accepts what we do',
  async (_, texts, numRuns, share) => {
    const { db } = await withEvents(EVENTS);
    let answered = 0;
    const property = fc.property(texts, (query) => {
      if (answersOrRefuses(db, query)) answered++;
    });
    fc.assert(property, { seed: 4, numRuns, endOnFailure: true });
    expect(answered).toBeGreaterThan(numRuns * share);
  },
);

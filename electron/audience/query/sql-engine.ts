import type { Database, Statement } from '#core/database/database.ts';
import type { Call } from '#core/feature.ts';
import type { Condition } from '#shared/audience/condition.ts';
import { getSegment } from '../segments/segments.ts';
import { compileCondition, compileMatches, compileSort, type Sql } from './compile-sql.ts';
import type { QueryEngine } from './engine.ts';
import { type ExpandedCondition, expandSegments } from './expand.ts';

export function sqlEngine(db: Database, call: Pick<Call, 'now' | 'throwIfCancelled'>): QueryEngine {
  const expand = (condition: Condition): ExpandedCondition =>
    expandSegments(condition, (id) => getSegment(db, id).Condition);
  const matchesOf = (condition: Condition): Sql => compileMatches(expand(condition), call.now);

  function prepare<Row>(text: string): Statement<Row> {
    call.throwIfCancelled();
    return db.prepare<unknown[], Row>(text);
  }

  return {
    count(condition) {
      const matches = matchesOf(condition);
      return prepare<number>(`SELECT count(*) FROM ${matches.text}`).pluck().get(matches.values) ?? 0;
    },

    countEach(condition, options) {
      const matches = matchesOf(condition);
      const filters = options.map((option) => compileCondition(expand(option), call.now));
      const counts = filters.map(({ text }) => `count(*) FILTER (WHERE ${text})`).join(', ');
      const values = [...filters, matches].flatMap((each) => each.values);
      return prepare<number[]>(`SELECT ${counts} FROM ${matches.text}`).raw().get(values) ?? [];
    },

    countByCountry(condition) {
      const matches = matchesOf(condition);
      const query = `SELECT country_key, count(*) FROM ${matches.text} GROUP BY country_key`;
      return new Map(prepare<[string | null, number]>(query).raw().all(matches.values));
    },

    ids(condition, { sort, language, skip, top }) {
      const matches = matchesOf(condition);
      const order = compileSort(sort, language);
      return prepare<number>(`SELECT id FROM ${matches.text} ORDER BY ${order.text} LIMIT ? OFFSET ?`)
        .pluck()
        .all(matches.values, order.values, top, skip);
    },
  };
}

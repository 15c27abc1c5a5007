import type { Database, Statement } from '#core/database/database.ts';
import type { Call } from '#core/feature.ts';
import type { Condition } from '#shared/audience/condition.ts';
import { getSegment } from '../segments/segments.ts';
import { compileCondition, compileSort, type Sql } from './compile-sql.ts';
import type { QueryEngine } from './engine.ts';
import { expandSegments } from './expand.ts';

export function sqlEngine(db: Database, call: Pick<Call, 'now' | 'throwIfCancelled'>): QueryEngine {
  const compile = (condition: Condition): Sql =>
    compileCondition(
      expandSegments(condition, (id) => getSegment(db, id).Condition),
      call.now,
    );

  function prepare<Row>(text: string): Statement<Row> {
    call.throwIfCancelled();
    return db.prepare<unknown[], Row>(text);
  }

  return {
    count(condition) {
      const where = compile(condition);
      return (
        prepare<number>(`SELECT count(*) FROM profiles WHERE ${where.text}`).pluck().get(where.values) ?? 0
      );
    },

    countEach(condition, options) {
      const where = compile(condition);
      const filters = options.map(compile);
      const counts = filters.map(({ text }) => `count(*) FILTER (WHERE ${text})`).join(', ');
      const values = [...filters, where].flatMap((each) => each.values);
      return prepare<number[]>(`SELECT ${counts} FROM profiles WHERE ${where.text}`).raw().get(values) ?? [];
    },

    countByCountry(condition) {
      const where = compile(condition);
      const query = `SELECT country_key, count(*) FROM profiles WHERE ${where.text} GROUP BY country_key`;
      return new Map(prepare<[string | null, number]>(query).raw().all(where.values));
    },

    ids(condition, { sort, language, skip, top }) {
      const where = compile(condition);
      const order = compileSort(sort, language);
      return prepare<number>(
        `SELECT id FROM profiles WHERE ${where.text} ORDER BY ${order.text} LIMIT ? OFFSET ?`,
      )
        .pluck()
        .all(where.values, order.values, top, skip);
    },
  };
}

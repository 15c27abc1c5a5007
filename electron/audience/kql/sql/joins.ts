import type { Column, Plan } from '#shared/kql/plan.ts';
import { allOf, commaList, q, type Sql } from '../../query/sql/fragment.ts';
import { watched } from './pieces.ts';
import { type Compiler, orMissing, type Relation, sealed, UNMERGED } from './relation.ts';

/** Stands for a constant in every right row, which tells a row without a match from one with null keys. */
const MATCHED: Column = { id: 0, type: 'bool' };

export function compileJoin(plan: Extract<Plan, { kind: 'join' }>, compiler: Compiler): Relation {
  const { how, keys } = plan;
  const onePerKey = (rows: Relation, side: 0 | 1): Sql =>
    q`GROUP BY ${commaList(keys.map((key) => rows.value(key[side])))} ${UNMERGED}`;

  const leftRows = compiler.relation(plan.left);
  const rightRows = compiler.relation(plan.right);
  const marked = {
    ...rightRows,
    value: (column: Column) => (column === MATCHED ? q`1` : rightRows.value(column)),
  };
  const left = sealed(compiler, leftRows, how === 'innerunique' ? onePerKey(leftRows, 0) : UNMERGED);
  const isIndexed = how.startsWith('inner') && keys.some(([, column]) => column === rightRows.indexed);
  const ending = how === 'leftsemi' || how === 'leftanti' ? onePerKey(rightRows, 1) : UNMERGED;
  const right: Relation = isIndexed ? rightRows : { ...sealed(compiler, marked, ending), tests: [] };

  // The plus takes away the left side's affinity, which could keep SQLite from indexing the right side.
  const on = allOf(keys.map(([a, b]) => q`${right.value(b)} IS +${left.value(a)}`));
  const isOuter = how === 'leftouter' || how === 'leftanti';
  const isMatched = right.value(isOuter ? MATCHED : (right.indexed ?? keys[0]?.[1] ?? MATCHED));
  return {
    value(column) {
      if (!plan.added.includes(column)) return left.value(column);
      return isOuter ? orMissing(right.value(column), column) : right.value(column);
    },
    source: () => q`${left.source()} ${isOuter ? q`LEFT` : q`CROSS`} JOIN ${right.source()} ON ${on}`,
    tests: [
      ...left.tests,
      watched(compiler, isMatched),
      ...right.tests,
      ...(how === 'leftanti' ? [q`${isMatched} IS NULL`] : []),
    ],
  };
}

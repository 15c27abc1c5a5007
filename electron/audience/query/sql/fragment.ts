import type { Tree } from '#shared/audience/condition.ts';

export type SqlValue = string | number | Uint8Array | null;

/** A piece of SQL. Whatever came from a user is among the values, never in the text. */
export class Sql {
  readonly text: string;
  readonly values: SqlValue[];

  constructor(text: string, values: SqlValue[] = []) {
    this.text = text;
    this.values = values;
  }
}

/** Splices in other pieces, and binds everything else. */
export function q(texts: TemplateStringsArray, ...parts: (Sql | SqlValue)[]): Sql {
  const pieces = parts.map((part) => (part instanceof Sql ? part : new Sql('?', [part])));
  return new Sql(
    texts.map((text, index) => text + (pieces[index]?.text ?? '')).join(''),
    pieces.flatMap(({ values }) => values),
  );
}

export function commaList(parts: Sql[]): Sql {
  return new Sql(
    parts.map(({ text }) => text).join(', '),
    parts.flatMap(({ values }) => values),
  );
}

export const allOf = (parts: Sql[]): Sql => joinByHalves(parts, q`AND`, q`TRUE`);
export const anyOf = (parts: Sql[]): Sql => joinByHalves(parts, q`OR`, q`FALSE`);

/** SQLite counts every operator of a flat chain against its limit on depth. */
function joinByHalves(parts: Sql[], operator: Sql, none: Sql): Sql {
  if (parts.length <= 1) return parts[0] ?? none;
  const half = (from: number, to?: number): Sql => joinByHalves(parts.slice(from, to), operator, none);
  return q`(${half(0, parts.length >> 1)} ${operator} ${half(parts.length >> 1)})`;
}

/** A leaf may be NULL, which counts as false: `not` is written so that it turns NULL into true. */
export function compileTree<Leaf extends { kind: string }>(
  tree: Tree<Leaf>,
  compileLeaf: (leaf: Leaf) => Sql,
): Sql {
  if (!('of' in tree)) return compileLeaf(tree);
  const compile = (part: Tree<Leaf>): Sql => compileTree(part, compileLeaf);
  if (tree.kind === 'not') return q`(${compile(tree.of as Tree<Leaf>)}) IS NOT TRUE`;
  return (tree.kind === 'all' ? allOf : anyOf)((tree.of as Tree<Leaf>[]).map(compile));
}

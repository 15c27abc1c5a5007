import type { TreeCursor } from '@lezer/common';
import { KQL_LIMITS } from '../limits.ts';
import { Problem, pastLimit, type Span } from '../problem.ts';
import { parser } from './parser.generated.ts';
import { explainSyntaxError } from './syntax-error.ts';

/** A rule of kql.grammar whose name has a capital. Keywords, punctuation and comments are left out. */
export interface Syntax extends Span {
  kind: string;
  text: string;
  children: Syntax[];
}

export function parse(query: string): Syntax {
  if (query.length > KQL_LIMITS.queryLength) {
    const excess = { from: KQL_LIMITS.queryLength, to: query.length };
    throw pastLimit(excess, 'The query has too many characters.', KQL_LIMITS.queryLength);
  }
  if (!query.trim()) throw new Problem({ from: 0, to: 0 }, 'The query is empty.');
  const tree = parser.parse(query);

  function read(cursor: TreeCursor, depth: number): Syntax {
    const { name: kind, from, to } = cursor;
    if (depth > KQL_LIMITS.nesting) throw tooDeep(cursor);
    // The lexer ends `project-away` wherever it is complete, even inside a longer word.
    const splitsWord = from > 0 && /^\w\w$/.test(query.slice(from - 1, from + 1));
    if (cursor.type.isError || splitsWord) throw explainSyntaxError(query, tree, from);

    const children: Syntax[] = [];
    if (cursor.firstChild()) {
      do {
        const child = read(cursor, depth + 1);
        if (/^[A-Z]/.test(child.kind) && child.kind !== 'Comment') children.push(child);
      } while (cursor.nextSibling());
      cursor.parent();
    }
    return { kind, from, to, text: query.slice(from, to), children };
  }
  return read(tree.cursor(), 0);
}

export function tooDeep(span: Span): Problem {
  return pastLimit(span, 'The query is nested too deeply.', KQL_LIMITS.nesting);
}

/** A child that the grammar guarantees. */
export function child(node: Syntax, index: number): Syntax {
  const found = node.children.at(index);
  if (!found) throw new Error(`${node.kind} has no part ${index}.`);
  return found;
}

export function childOfKind(node: Syntax, kind: string): Syntax | undefined {
  return node.children.find((each) => each.kind === kind);
}

export function withoutParentheses(node: Syntax): Syntax {
  return node.kind === 'Parenthesized' ? withoutParentheses(child(node, 0)) : node;
}

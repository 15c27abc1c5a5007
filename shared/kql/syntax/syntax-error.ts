import type { Tree } from '@lezer/common';
import { OPERATORS } from '../catalogue/operators.ts';
import { caseHint, Problem, quoted } from '../problem.ts';
import { needsQuoting, RESERVED_NAMES } from './names.ts';

const GAP = /^(?:\s|\/\/.*)*/;
const TOKEN = /^(?:!?\w+(?:-[a-z]+)*|[^\s\w'"(){}[\],;]+|\S)/u;
const OTHER_STATEMENT =
  /^(?:alias|declare|evaluate|externaldata|find|range|restrict|search|set|\.[a-z]+)(?=\s+[\w"'*({])/;
const OTHER_COMPARISON = /^(?:(?:not)?like(?:cs)?|notcontains(?:cs)?|containscs|!has_a(?:ny|ll))$/;

const HINTS: Record<string, string> = {
  '=': 'Compare with ==.',
  '&&': "Write 'and'.",
  '||': "Write 'or'.",
  '!': 'Write not(…).',
  '"': 'The string is not closed on this line.',
  "'": 'The string is not closed on this line.',
};

/** Words for the place where the parser gave up. What is KQL, but not ours, is named as such. */
export function explainSyntaxError(query: string, tree: Tree, errorAt: number): Problem {
  const skipGap = (from: number): number => from + (GAP.exec(query.slice(from))?.[0].length ?? 0);
  const tokenAt = (from: number): string => TOKEN.exec(query.slice(from))?.[0] ?? '';
  const refuse = (from: number, text: string, message: string): Problem =>
    new Problem({ from, to: from + text.length }, message);

  const { pipe, start } = landmarksBefore(tree, errorAt);
  const operatorAt = skipGap(pipe);
  const operator = pipe > 0 ? tokenAt(operatorAt) : '';
  if (/^\w/.test(operator) && !OPERATORS.includes(operator)) {
    const message = `The operator ${quoted(operator)} is not supported.${caseHint(operator, OPERATORS)}`;
    return refuse(operatorAt, operator, message);
  }
  const statementAt = skipGap(start);
  const statement = OTHER_STATEMENT.exec(query.slice(statementAt))?.[0];
  if (statement) return refuse(statementAt, statement, `${quoted(statement)} is not supported.`);
  if (/^(?:view\s*)?\([^()]*(?:\([^()]*\)[^()]*)*\)\s*\{/.test(query.slice(statementAt)))
    return refuse(statementAt, tokenAt(statementAt), 'User-defined functions are not supported.');

  const at = skipGap(errorAt);
  const token = tokenAt(at);
  if (!token) return refuse(query.trimEnd().length, '', 'The query ends too soon.');
  if (OTHER_COMPARISON.test(token))
    return refuse(at, token, `The operator ${quoted(token)} is not supported.`);
  const isMeantAsName =
    RESERVED_NAMES.has(token) &&
    /(?:[.,]|\b(?:extend|project|summarize|let|by))\s*$/.test(query.slice(Math.max(0, at - 20), at));
  if (isMeantAsName) return refuse(at, token, needsQuoting(token));
  const hint = /^\W/.test(token) ? (HINTS[token] ?? '') : '';
  return refuse(at, token, `${quoted(token)} is not expected here. ${hint}`.trimEnd());
}

/** The end of the last pipe, and the start of the last statement or of what a `let` is given. */
function landmarksBefore(tree: Tree, position: number): { pipe: number; start: number } {
  const found = { pipe: 0, start: 0 };
  const cursor = tree.cursor();
  for (let isInLet = false; cursor.next() && cursor.from < position; ) {
    if (cursor.name === '|') found.pipe = cursor.to;
    if (cursor.name === 'let') isInLet = true;
    if (cursor.name === ';' || (isInLet && cursor.name === '=')) {
      found.start = cursor.to;
      isInLet = false;
    }
  }
  return found;
}

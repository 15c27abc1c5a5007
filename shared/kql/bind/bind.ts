import { GROWERS } from '../catalogue/functions.ts';
import { KQL_LIMITS } from '../limits.ts';
import type { Parameters } from '../parameters.ts';
import type { Table } from '../plan.ts';
import { Problem, pastLimit, quoted } from '../problem.ts';
import { child, parse, type Syntax, tooDeep } from '../syntax/parse.ts';
import { bindExpression } from './expressions.ts';
import { isTable, readName } from './names.ts';
import { type Binder, bindTable, bindValue, findLet, type Scope, scopeOfLet } from './scope.ts';
import { bindTabular } from './tables.ts';

export interface BoundQuery extends Table {
  /** It may make long values, so that even one row can take long. */
  canGrow: boolean;
}

const EACH_USE = 'A let counts each time that it is used.';

/** Gives every name in a query its meaning and every value its type, or throws a `Problem`. */
export function bind(
  query: string,
  parameters: Parameters,
  { needsValues }: { needsValues: boolean },
): BoundQuery {
  const root = parse(query);
  const visited = new Set<Syntax>();
  const scope: Scope = {
    binder: createBinder(parameters, needsValues, visited),
    lets: undefined,
    fields: [],
  };
  for (const statement of root.children.slice(0, -1)) {
    const [nameNode, value] = [child(statement, 0), child(statement, 1)];
    const name = readName(nameNode);
    if (findLet(scope, name)) throw new Problem(nameNode, `There is a let named ${quoted(name)} already.`);
    scope.lets = {
      name,
      value,
      isTable: isTable(value, scope),
      earlier: scope.lets,
    };
  }
  const table = bindTable(child(root, -1), scope);

  // A let that is never used must be right too.
  for (let each = scope.lets; each; each = each.earlier) {
    if (!visited.has(each.value)) (each.isTable ? bindTable : bindValue)(each.value, scopeOfLet(each, scope));
  }
  const canGrow = [...visited].some((node) => node.kind === 'Call' && GROWERS.has(child(node, 0).text));
  return { ...table, canGrow };
}

function createBinder(parameters: Parameters, needsValues: boolean, visited: Set<Syntax>): Binder {
  const counts = { depth: 0, terms: 0, operators: 0, columns: 0 };

  function visit<Bound>(node: Syntax, scope: Scope, bindNode: (node: Syntax, scope: Scope) => Bound): Bound {
    if (++counts.depth > KQL_LIMITS.nesting) throw tooDeep(node);
    if (++counts.terms > KQL_LIMITS.terms)
      throw pastLimit(node, `The query has too many terms. ${EACH_USE}`, KQL_LIMITS.terms);
    visited.add(node);
    const bound = bindNode(node, scope);
    counts.depth--;
    return bound;
  }

  return {
    parameters,
    needsValues,
    expression: (node, scope) => visit(node, scope, bindExpression),
    table: (node, scope) => visit(node, scope, bindTabular),
    column: (type) => ({ id: ++counts.columns, type }),
    countOperator(node) {
      if (++counts.operators > KQL_LIMITS.operators)
        throw pastLimit(node, `The query has too many operators. ${EACH_USE}`, KQL_LIMITS.operators);
    },
  };
}

import { call, type Expr, literal, reference } from '../plan.ts';
import { Problem, quoted } from '../problem.ts';
import { child, type Syntax } from '../syntax/parse.ts';
import { isWhole } from '../values/types.ts';
import { expecting } from './arguments.ts';
import { bindUnary } from './arithmetic.ts';
import { bindCall } from './calls.ts';
import { bindBetween, bindBinary, bindIn } from './comparisons.ts';
import { bindLiteral, bindParameter } from './literals.ts';
import { fieldNamed, isTable, readName } from './names.ts';
import { bindValue, findLet, type Scope, scopeOfLet } from './scope.ts';

export function bindExpression(node: Syntax, scope: Scope): Expr {
  if (isTable(node, scope))
    throw new Problem(node, 'This is a table, where one value is expected. Use toscalar().');
  switch (node.kind) {
    case 'Name':
    case 'QuotedName':
      return bindName(node, scope);
    case 'Parenthesized':
      return bindValue(child(node, 0), scope);
    case 'Parameter':
      return bindParameter(node, scope.binder);
    case 'Or':
    case 'And':
      return call(
        'bool',
        node.kind === 'Or' ? 'or' : 'and',
        ...node.children.map((each) => bindTest(each, scope)),
      );
    case 'Binary':
      return bindBinary(node, scope);
    case 'Between':
      return bindBetween(node, scope);
    case 'In':
      return bindIn(node, scope);
    case 'Unary':
      return bindUnary(node, scope);
    case 'Member':
    case 'Index':
      return bindMember(node, scope);
    case 'Call':
      return bindCall(node, scope);
    case 'Side':
    case 'Star':
    case 'TypeOf':
      throw new Problem(node, `${quoted(node.text)} is not expected here.`);
    default:
      return bindLiteral(node, scope.binder);
  }
}

export function bindTest(node: Syntax, scope: Scope): Expr {
  return expecting('bool', bindValue(node, scope), node);
}

/** A column hides a `let` of the same name. */
function bindName(node: Syntax, scope: Scope): Expr {
  const name = readName(node);
  const defined = scope.fields.some((field) => field.name === name) ? undefined : findLet(scope, name);
  if (defined) return bindValue(defined.value, scopeOfLet(defined, scope));
  const { column } = fieldNamed(node, scope.fields);
  if (scope.onAggregate)
    throw new Problem(node, `The column ${quoted(name)} must be inside an aggregate, or after 'by'.`);
  return reference(column);
}

function bindMember(node: Syntax, scope: Scope): Expr {
  const [wholeNode, keyNode] = [child(node, 0), child(node, 1)];
  const whole = expecting('dynamic', bindValue(wholeNode, scope), wholeNode);
  const key = node.kind === 'Member' ? literal('string', readName(keyNode)) : bindValue(keyNode, scope);
  return call('dynamic', 'member', whole, isWhole(key.type) ? key : expecting('string', key, keyNode));
}

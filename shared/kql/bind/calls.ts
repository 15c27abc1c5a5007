import { AGGREGATES } from '../catalogue/aggregates.ts';
import { CALLABLE, CASTS, type FunctionName } from '../catalogue/functions.ts';
import { call, cast, type Expr, literal, reference } from '../plan.ts';
import { caseHint, entryOf, Problem, quoted } from '../problem.ts';
import { child, type Syntax } from '../syntax/parse.ts';
import { isNumber, type KqlType } from '../values/types.ts';
import { castHint, expecting, matchCall } from './arguments.ts';
import { readType } from './literals.ts';
import { isTable } from './names.ts';
import { bindTable, bindValue, type Scope, withFields } from './scope.ts';

export function bindCall(node: Syntax, scope: Scope): Expr {
  const nameNode = child(node, 0);
  const name = nameNode.text;
  const argNodes = node.children.slice(1);
  if (entryOf(AGGREGATES, name)) {
    if (scope.onAggregate) return scope.onAggregate(node);
    throw new Problem(
      nameNode,
      `${name}() is an aggregate: it belongs in summarize, outside other aggregates.`,
    );
  }
  const signatures = entryOf(CALLABLE, name);
  if (!signatures) {
    const hint = caseHint(name, Object.keys({ ...CALLABLE, ...AGGREGATES }));
    throw new Problem(nameNode, `The function ${quoted(name)} is not supported.${hint}`);
  }
  if (name === 'toscalar' && argNodes.length === 1) return bindToScalar(child(node, 1), scope);

  const typeOf =
    name === 'extract' && argNodes[3]?.kind === 'TypeOf' && argNodes.length === 4
      ? argNodes.pop()
      : undefined;
  const { type, args } = matchCall(
    node,
    signatures,
    argNodes.map((each) => bindValue(each, scope)),
  );
  const [first] = args;
  if (first && entryOf(CASTS, name)) return cast(first, type);
  if ((name === 'parse_json' || name === 'todynamic') && first?.type === 'dynamic') return first;
  if (name === 'iff' || name === 'iif' || name === 'case') return bindCase(node, args);
  if (name === 'coalesce') {
    const common = commonType(args, node);
    return call(common, name, ...args.map((each) => cast(each, common)));
  }
  if (name === 'bag_pack') return bindBag(node, args);
  const result = call(type, name as FunctionName, ...args);
  return typeOf ? cast(result, readType(child(typeOf, 0))) : result;
}

function bindToScalar(node: Syntax, scope: Scope): Expr {
  const outside = withFields(scope, []);
  if (!isTable(node, outside)) return bindValue(node, outside);
  const { plan, order, fields } = bindTable(node, scope);
  const [first] = fields;
  if (!first) throw new Problem(node, 'The table has no column.');
  const value = reference(first.column);
  return {
    kind: 'toscalar',
    type: value.type,
    of: { plan: { kind: 'limit', input: plan, order, count: literal('long', 1n) }, value },
  };
}

function bindCase(node: Syntax, args: Expr[]): Expr {
  if (args.length % 2 === 0)
    throw new Problem(node, 'case() takes pairs of a test and a value, and then one more value.');
  const isTest = (index: number): boolean => index % 2 === 0 && index < args.length - 1;
  const type = commonType(
    args.filter((_, index) => !isTest(index)),
    node,
  );
  const converted = args.map((arg, index) =>
    isTest(index) ? expecting('bool', arg, child(node, index + 1)) : cast(arg, type),
  );
  return call(type, 'case', ...converted);
}

function commonType(values: Expr[], node: Syntax): KqlType {
  const types = [...new Set(values.map(({ type }) => type))];
  if (types.length === 1 && types[0]) return types[0];
  if (types.every(isNumber)) return types.includes('real') ? 'real' : 'long';
  throw new Problem(
    node,
    `The values must be of one type, not ${types.join(' and ')}.${castHint(...values)}`,
  );
}

function bindBag(node: Syntax, args: Expr[]): Expr {
  if (args.length % 2 === 1) throw new Problem(node, 'bag_pack() takes pairs of a key and a value.');
  const converted = args.map((arg, index) =>
    expecting(index % 2 ? 'packed' : 'string', arg, child(node, index + 1)),
  );
  return call('dynamic', 'bag_pack', ...converted);
}

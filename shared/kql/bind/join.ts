import { type Column, type Field, JOIN_KINDS, reference, type Table } from '../plan.ts';
import { Problem } from '../problem.ts';
import { child, type Syntax, withoutParentheses } from '../syntax/parse.ts';
import { isWhole } from '../values/types.ts';
import { castHint } from './arguments.ts';
import { fieldNamed, isName, Names } from './names.ts';
import { choice, readOptions, withoutOptions } from './options.ts';
import { bindTable, type Scope } from './scope.ts';

export function bindJoin(node: Syntax, left: Table, scope: Scope): Table {
  const how = choice(readOptions(node, ['kind']).get('kind'), JOIN_KINDS);
  const [rightNode = node, ...conditions] = withoutOptions(node);
  const right = bindTable(rightNode, scope);
  const keys = conditions
    .map(withoutParentheses)
    .flatMap((condition) => (condition.kind === 'And' ? condition.children : [condition]))
    .map((condition) => bindKey(condition, left, right));
  const added = how === 'leftsemi' || how === 'leftanti' ? [] : suffixed(right.fields, left.fields);
  return {
    plan: {
      kind: 'join',
      how,
      left: left.plan,
      right: right.plan,
      keys,
      added: added.map(({ column }) => column),
    },
    fields: [...left.fields, ...added],
    order: [],
  };
}

/** Only a name that clashes gets a number, and never one that another column has. */
function suffixed(right: Field[], left: Field[]): Field[] {
  const names = new Names([...left, ...right].map(({ name }) => name));
  return right.map((field) =>
    left.some(({ name }) => name === field.name) ? { ...field, name: names.unique(field.name) } : field,
  );
}

function bindKey(condition: Syntax, left: Table, right: Table): [Column, Column] {
  const a = fieldNamed(nameOn('$left', condition), left.fields).column;
  const b = fieldNamed(nameOn('$right', condition), right.fields).column;
  if (a.type === 'dynamic' || b.type === 'dynamic')
    throw new Problem(
      condition,
      `Tables cannot be joined on a dynamic column.${castHint(reference(a), reference(b))}`,
    );
  if (a.type !== b.type && !(isWhole(a.type) && isWhole(b.type)))
    throw new Problem(condition, `The keys must be of one type, not ${a.type} and ${b.type}.`);
  return [a, b];
}

function nameOn(side: string, condition: Syntax): Syntax {
  if (isName(condition)) return condition;
  const isEquality = condition.kind === 'Binary' && child(condition, 1).text === '==';
  const member = isEquality ? child(condition, side === '$left' ? 0 : 2) : undefined;
  if (member?.kind === 'Member' && child(member, 0).text === side) return child(member, 1);
  throw new Problem(condition, 'Join on the name of a column, or on $left.a == $right.b.');
}

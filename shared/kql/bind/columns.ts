import { type Column, type Computed, compute, type Expr, type Field, ONE_ROW, type Table } from '../plan.ts';
import { Problem } from '../problem.ts';
import { child, type Syntax } from '../syntax/parse.ts';
import { fieldNamed, impliedName, isName, Names, readItem, readName } from './names.ts';
import { bindValue, type Scope } from './scope.ts';

/** The column that holds a value. Unless there is one already, it is added to `computed`. */
export function columnFor(value: Expr, computed: Computed[], { binder }: Scope): Column {
  if (value.kind === 'column') return value.column;
  const column = binder.column(value.type);
  computed.push({ column, value });
  return column;
}

export function bindItems(items: Syntax[], scope: Scope, names: Names, computed: Computed[]): Field[] {
  return items.map((item) => {
    const { given, value } = readItem(item);
    const column = columnFor(bindValue(value, scope), computed, scope);
    const written = given ?? (isName(value) ? value : undefined);
    return { column, name: written ? names.claim(written) : names.unique(impliedName(value)) };
  });
}

/** A field takes the place of one with its name, or else comes last. */
export function overlay(fields: Field[], added: Field[]): Field[] {
  return [...new Map([...fields, ...added].map((field) => [field.name, field])).values()];
}

export function bindProject(node: Syntax, input: Table, scope: Scope): Table {
  const computed: Computed[] = [];
  const fields = bindItems(node.children, scope, new Names(), computed);
  return { ...input, plan: compute(input.plan, computed), fields };
}

export function bindExtend(node: Syntax, input: Table, scope: Scope): Table {
  const computed: Computed[] = [];
  const added = bindItems(node.children, scope, new Names(numbered(input.fields, node)), computed);
  return { ...input, plan: compute(input.plan, computed), fields: overlay(input.fields, added) };
}

/** The names such as `Column1` that an unnamed value must not replace. */
function numbered(fields: Field[], node: Syntax): string[] {
  const written = node.children.map(readItem).map(({ given, value }) => impliedName(given ?? value));
  return fields.map(({ name }) => name).filter((name) => /^Column\d+$/.test(name) && !written.includes(name));
}

export function bindPrint(node: Syntax, scope: Scope): Table {
  const names = new Names();
  const computed: Computed[] = [];
  const fields = node.children.map(readItem).map(({ given, value }, index) => ({
    column: columnFor(bindValue(value, scope), computed, scope),
    name: given ? names.claim(given) : names.unique(`print_${index}`),
  }));
  return { plan: compute(ONE_ROW, computed), fields, order: [] };
}

export function bindProjectAway(node: Syntax, input: Table): Table {
  const dropped = new Set(node.children.flatMap((pattern) => fieldsMatching(pattern, input.fields)));
  const fields = input.fields.filter((field) => !dropped.has(field));
  if (fields.length === 0) throw new Problem(node, 'No column would be left.');
  return { ...input, fields };
}

function fieldsMatching(node: Syntax, fields: Field[]): Field[] {
  if (node.kind === 'QuotedName') return [fieldNamed(node, fields)];
  if (!/^[a-z_*][\w*]*$/i.test(node.text)) throw new Problem(node, 'Put a comma between the columns.');
  if (!node.text.includes('*')) return [fieldNamed({ ...node, kind: 'Name' }, fields)];
  const [start = '', ...middle] = node.text.split('*');
  const end = middle.pop() ?? '';
  return fields.filter(({ name }) => {
    const reached = middle.reduce(
      (at, part) => (name.includes(part, at) ? name.indexOf(part, at) + part.length : Infinity),
      start.length,
    );
    return name.startsWith(start) && name.endsWith(end) && reached <= name.length - end.length;
  });
}

export function bindProjectRename(node: Syntax, input: Table): Table {
  const names = new Names(input.fields.map(({ name }) => name));
  const renamed = new Map<Field, string>();
  for (const item of node.children) {
    const field = fieldNamed(child(item, 1), input.fields);
    if (renamed.has(field)) throw new Problem(item, 'This column is renamed twice.');
    renamed.set(field, readName(child(item, 0)) === field.name ? field.name : names.claim(child(item, 0)));
  }
  return {
    ...input,
    fields: input.fields.map((field) => ({ ...field, name: renamed.get(field) ?? field.name })),
  };
}

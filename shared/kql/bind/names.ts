import { AGGREGATES } from '../catalogue/aggregates.ts';
import { EVENTS_TABLE } from '../catalogue/events.ts';
import { NAME_KEEPERS } from '../catalogue/functions.ts';
import type { Field } from '../plan.ts';
import { caseHint, entryOf, Problem, quoted } from '../problem.ts';
import { isPlainName, needsQuoting } from '../syntax/names.ts';
import { child, type Syntax, withoutParentheses } from '../syntax/parse.ts';
import { readString } from './literals.ts';
import { findLet, type Scope } from './scope.ts';

export const isName = ({ kind }: Syntax): boolean => kind === 'Name' || kind === 'QuotedName';

export function readName(node: Syntax): string {
  // Kusto reserves `kind` everywhere but after a dot.
  if (node.kind === 'Key') return node.text;
  if (node.kind !== 'QuotedName') {
    if (!isPlainName(node.text)) throw new Problem(node, needsQuoting(node.text));
    return node.text;
  }
  const name = readString(child(node, 0));
  if (!name) throw new Problem(node, 'A name cannot be empty.');
  return name;
}

export function fieldNamed(node: Syntax, fields: Field[]): Field {
  if (!isName(node)) throw new Problem(node, 'The name of a column is expected here.');
  const name = readName(node);
  const field = fields.find((each) => each.name === name);
  if (field) return field;
  const names = fields.map((each) => each.name);
  throw new Problem(node, `There is no column ${quoted(name)} here.${caseHint(name, names)}`);
}

export function isTable(wrapped: Syntax, scope: Pick<Scope, 'lets' | 'fields'>): boolean {
  const node = withoutParentheses(wrapped);
  if (!isName(node)) return ['Pipeline', 'Print', 'Union', 'Datatable'].includes(node.kind);
  const name = readName(node);
  if (scope.fields.some((field) => field.name === name)) return false;
  return findLet(scope, name)?.isTable ?? name === EVENTS_TABLE;
}

/** Splits `name = value`, where the name may be left out. */
export function readItem(item: Syntax): { given?: Syntax; value: Syntax } {
  return item.kind === 'Named' ? { given: child(item, 0), value: child(item, 1) } : { value: item };
}

/** The name that Kusto gives a column that has none: `Payload_amount`, `sum_total`. */
export function impliedName(wrapped: Syntax | undefined): string | undefined {
  const node = wrapped && withoutParentheses(wrapped);
  if (!node) return undefined;
  if (isName(node)) return readName(node);
  if (node.kind === 'Call') return nameOfCall(node);
  if (node.kind !== 'Member' && node.kind !== 'Index') return undefined;
  const [whole, key] = [impliedName(child(node, 0)), child(node, 1)];
  const part =
    key.kind === 'String'
      ? readString(key)
      : key.kind === 'Number'
        ? key.text
        : node.kind === 'Member'
          ? readName(key)
          : '';
  return whole ? `${whole}_${part}` : part || undefined;
}

function nameOfCall(node: Syntax): string | undefined {
  const name = child(node, 0).text;
  const first = impliedName(node.children[1]);
  const aggregate = entryOf(AGGREGATES, name);
  if (name === 'percentile')
    return `percentile_${first ?? ''}_${child(node, 2)
      .text.replace(/\.0+$|[{} ]/g, '')
      .replace('.', '_')}`;
  if (aggregate || name === 'strlen') return `${aggregate?.prefix ?? name}_${first ?? ''}`;
  return NAME_KEEPERS.has(name) ? first : undefined;
}

/** Hands out the names of one table's columns, numbering those that would clash. */
export class Names {
  readonly #taken: Set<string>;

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken);
  }

  /** A name that the query wrote out is never changed. */
  claim(node: Syntax): string {
    const name = readName(node);
    if (this.#taken.has(name)) throw new Problem(node, `There is a column ${quoted(name)} already.`);
    return this.unique(name);
  }

  unique(implied: string | undefined): string {
    let name = implied ?? 'Column1';
    for (let number = 1; this.#taken.has(name); number++) name = `${implied ?? 'Column'}${number}`;
    this.#taken.add(name);
    return name;
  }
}

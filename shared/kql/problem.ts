import { CodedError } from '../errors.ts';

export interface Span {
  from: number;
  to: number;
}

/** Why a query is refused. `position` counts UTF-16 units from 0, as an editor does. */
export class Problem extends Error {
  override readonly name = 'Problem';
  readonly position: number;
  readonly length: number;
  readonly code: 'invalid-input' | 'too-large';

  constructor({ from, to }: Span, message: string, code: Problem['code'] = 'invalid-input') {
    super(message);
    this.position = from;
    this.length = to - from;
    this.code = code;
  }

  /** For a reader who has no editor to show the place. */
  toCodedError(query: string): CodedError {
    const { position, length } = this;
    const lines = query.slice(0, position).split('\n');
    const place = `Line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
    return new CodedError(this.code, `${place}: ${this.message}`, { position, length });
  }
}

export function pastLimit(span: Span, what: string, limit: number): Problem {
  return new Problem(span, `${what} The limit is ${limit.toLocaleString('en')}.`, 'too-large');
}

/** Quotes a piece of the query for a message. */
export function quoted(text: string): string {
  return `'${text.length > 40 ? `${text.slice(0, 40)}…` : text}'`;
}

/** Names respect case, which is the commonest slip. */
export function caseHint(name: string, known: Iterable<string>): string {
  const meant = [...known].find((each) => each.toLowerCase() === name.toLowerCase());
  return meant ? ` Did you mean ${quoted(meant)}?` : '';
}

/** A table's own entry, so that `constructor` is no function. */
export function entryOf<Entry>(table: Readonly<Record<string, Entry>>, name: string): Entry | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

import { group, not } from '../audience/condition.ts';
import { CodedError } from '../errors.ts';
import {
  COMPARISON_OPERATORS,
  type Comparison,
  type FilterSyntax,
  faultAt,
  type Literal,
  ODATA_LIMITS,
  type OrderSyntax,
  placeOf,
  type Span,
  TEXT_FUNCTIONS,
} from './syntax.ts';

/** What `{{name}}` stands for. It is a value and nothing else, whatever it holds. */
export type Parameters = ReadonlyMap<string, Pick<Literal, 'text' | 'isQuoted'>>;

const QUOTED = /"(?:[^"\\]|\\.|"")*"|'(?:[^']|'')*'/sy;
const BARE_KEY = /[^\s.,()"'=<>!]+/y;
/** Up to a blank or a bracket. A comma belongs to the value unless a blank or a quote follows it. */
const BARE_VALUE = /(?:[^\s,)]|,(?=[^\s"')]))+/y;

/**
 * Reads a `$filter` in Profile Store's dialect. Values need no quotes there, so what a word is depends on
 * where it stands, which rules out a standard OData parser. Blank text is a filter that takes everything.
 */
export function parseFilter(text: string, parameters: Parameters = new Map()): FilterSyntax {
  const parser = new Parser(text, parameters);
  return text.trim() ? parser.whole() : { kind: 'all', of: [] };
}

/** Reads an `$orderBy`, such as `Visits DESC, Name`. */
export function parseOrder(text: string): OrderSyntax {
  return text.trim() ? new Parser(text, new Map()).order() : [];
}

class Parser {
  readonly #text: string;
  readonly #parameters: Parameters;
  #at = 0;
  #comparisons = 0;

  constructor(text: string, parameters: Parameters) {
    if (text.length > ODATA_LIMITS.length) {
      throw new CodedError('too-large', `A filter may be at most ${ODATA_LIMITS.length} characters long.`);
    }
    this.#text = text;
    this.#parameters = parameters;
  }

  whole(): FilterSyntax {
    const filter = this.#alternatives(0);
    if (this.#skipBlanks() < this.#text.length)
      throw this.#expected('"and" or "or"', ' Put a value that has blanks in double quotes.');
    return filter;
  }

  order(): OrderSyntax {
    const keys: OrderSyntax = [];
    do {
      if (keys.length === ODATA_LIMITS.sortKeys)
        throw new CodedError('invalid-input', `A list can be sorted by ${keys.length} fields at most.`);
      const field = this.#field();
      if (!field) throw this.#expected('a field to sort by');
      keys.push({ field, descending: /^d/i.test(this.#take(/(a|de)sc(ending)?\b/iy) ?? '') });
    } while (this.#take(/,/y));
    if (this.#skipBlanks() < this.#text.length) throw this.#expected('ASC, DESC or ","');
    return keys;
  }

  #alternatives(depth: number): FilterSyntax {
    return this.#series('any', /or(?![^\s(])/iy, () =>
      this.#series('all', /and(?![^\s(])/iy, () => this.#operand(depth)),
    );
  }

  #series(kind: 'all' | 'any', separator: RegExp, readMember: () => FilterSyntax): FilterSyntax {
    const members = [readMember()];
    while (this.#take(separator)) members.push(readMember());
    return group(kind, members);
  }

  #operand(depth: number): FilterSyntax {
    const start = this.#skipBlanks();
    if (depth > ODATA_LIMITS.depth) throw this.#tooLarge(`nested at most ${ODATA_LIMITS.depth} deep`);
    if (this.#take(/not(?![^\s(])/iy)) return not(this.#operand(depth + 1));
    if (this.#take(/\(/y)) return this.#closed(this.#alternatives(depth + 1));

    if (++this.#comparisons > ODATA_LIMITS.comparisons)
      throw this.#tooLarge(`made of at most ${ODATA_LIMITS.comparisons} comparisons`);
    const call = this.#take(/\w+\(/y);
    return call ? this.#closed(this.#call(call.slice(0, -1), start)) : this.#comparison(start);
  }

  #closed(inner: FilterSyntax): FilterSyntax {
    if (!this.#take(/\)/y)) throw this.#expected('")"');
    return inner;
  }

  #call(name: string, position: number): Comparison {
    const operator = TEXT_FUNCTIONS.find((each) => each === name.toLowerCase());
    const span = { position, length: name.length };
    if (!operator)
      throw faultAt(
        span,
        `The function "${name}" ${placeOf(span)} is not supported. There are ${TEXT_FUNCTIONS.join(', ')}.`,
      );
    const field = this.#field();
    if (!field) throw this.#expected('a field');
    if (!this.#take(/,/y)) throw this.#expected('","');
    const value = this.#value();
    if (!value) throw this.#expected('a value');
    return { kind: 'comparison', field, operator, values: [value] };
  }

  #comparison(start: number): Comparison {
    const field = this.#field();
    if (!field) throw this.#expected('a comparison');
    const word = this.#take(/[a-z]+(?=[\s"'])/iy)?.toLowerCase();
    const operator = COMPARISON_OPERATORS.find((each) => each === word);
    const first = operator && this.#value();
    if (!operator || !first) throw this.#invalidPhrase(start);

    const values: Comparison['values'] = [first];
    while (['eq', 'ne'].includes(operator) && this.#take(/,/y)) {
      const value = this.#value();
      if (!value) throw this.#expected('a value');
      values.push(value);
    }
    return { kind: 'comparison', field, operator, values };
  }

  #field(): Comparison['field'] | null {
    const position = this.#skipBlanks();
    const keys: string[] = [];
    do {
      const quoted = keys.length > 0 ? this.#match(QUOTED) : null;
      const key = quoted ? unquote(quoted) : this.#match(BARE_KEY);
      if (!key) return null;
      keys.push(key);
    } while (this.#match(/\./y));
    return { keys, position, length: this.#at - position };
  }

  #value(): Literal | null {
    const position = this.#skipBlanks();
    const span = (): Span => ({ position, length: Math.max(1, this.#at - position) });
    const quoted = this.#match(QUOTED);
    if (quoted) return { text: unquote(quoted), isQuoted: true, ...span() };
    if (this.#match(/["']/y)) throw faultAt(span(), `The quote ${placeOf(span())} is never closed.`);
    // Text copied from a document has these, and would silently match nobody.
    if (this.#match(/[“”„‘’]/y))
      throw faultAt(span(), `The quote ${placeOf(span())} is curly. Write a straight one: " or '.`);
    // The standard's way with a list, `eq ("a", "b")`, must not pass for a value that begins with a bracket.
    if (this.#text[position] === '(') return null;

    const name = this.#match(/\{\{\s*[a-z]+\s*\}\}/iy)
      ?.slice(2, -2)
      .trim();
    if (name === undefined) {
      const text = this.#match(BARE_VALUE);
      return text ? { text, isQuoted: false, ...span() } : null;
    }
    const parameter = this.#parameters.get(name);
    if (!parameter) throw faultAt(span(), `The parameter "${name}" ${placeOf(span())} has no value.`);
    return { ...parameter, ...span() };
  }

  /** Worded as Profile Store words it, since programs may look for that. */
  #invalidPhrase(position: number): CodedError {
    const [phrase = ''] = this.#text.slice(position).split(/\s(?:and|or)\s|\)/i, 1);
    return faultAt({ position, length: phrase.length }, `Invalid comparison phrase "${phrase.trim()}"`);
  }

  #expected(what: string, advice = ''): CodedError {
    const position = this.#skipBlanks();
    const found = this.#match(/\S{1,40}/y);
    const span = { position, length: found?.length ?? 0 };
    return faultAt(
      span,
      found
        ? `Expected ${what} ${placeOf(span)}, but found "${found}".${advice}`
        : `The filter ends where ${what} was expected.`,
    );
  }

  #tooLarge(limit: string): CodedError {
    return new CodedError('too-large', `A filter may be ${limit}.`, { position: this.#at, length: 0 });
  }

  #skipBlanks(): number {
    this.#match(/\s+/y);
    return this.#at;
  }

  #take(pattern: RegExp): string | null {
    this.#skipBlanks();
    return this.#match(pattern);
  }

  #match(pattern: RegExp): string | null {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#text)?.[0] ?? null;
    this.#at += found?.length ?? 0;
    return found;
  }
}

/** A quote inside is doubled. Within double quotes, `\"` and `\\` work too; any other backslash is itself. */
function unquote(quoted: string): string {
  const inner = quoted.slice(1, -1);
  return quoted.startsWith("'") ? inner.replaceAll("''", "'") : inner.replace(/\\(["\\])|"(")/g, '$1$2');
}

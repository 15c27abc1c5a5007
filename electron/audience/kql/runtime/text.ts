import { leavesOf } from './dynamic.ts';
import { textOf } from './json.ts';
import type { Watch } from './watch.ts';

const ENDS_IN_TERM = /[\p{L}\p{N}]$/u;
const STARTS_IN_TERM = /^[\p{L}\p{N}]/u;
const URL_PARTS =
  /^([a-z][a-z\d+.-]*):\/\/(?:([^:@/?#]*)(?::([^@/?#]*))?@)?(\[[^\]]*\]|[^:/?#]*)(?::(\d*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is;

/** Positions count characters, where JavaScript's count UTF-16 units. */
const charactersOf = (text: string): string | string[] =>
  /[\ud800-\udbff]/.test(text) ? Array.from(text) : text;

function slice(text: string, start: number, end?: number): string {
  const part = charactersOf(text).slice(start, end);
  return typeof part === 'string' ? part : part.join('');
}

export function textFunctions(watch: Watch) {
  /** Also those that overlap. */
  function* placesOf(text: string, part: string): Generator<number> {
    for (let at = text.indexOf(part); at >= 0 && part; at = text.indexOf(part, at + 1)) {
      watch.spend(part.length);
      yield at;
    }
  }

  /** A term is a run of letters and digits. A part may span several, but must not cut one at the given ends. */
  const hasTerm =
    (atStart: boolean, atEnd: boolean) =>
    (text: string, part: string): boolean => {
      if (!text.includes(part)) return false;
      const cuts = (at: number): boolean =>
        ENDS_IN_TERM.test(text.slice(Math.max(0, at - 2), at)) && STARTS_IN_TERM.test(text.slice(at, at + 2));
      for (const at of placesOf(text, part))
        if (!(atStart && cuts(at)) && !(atEnd && cuts(at + part.length))) return true;
      return part === '';
    };
  const has = hasTerm(true, true);

  const hasEach =
    (quantifier: 'some' | 'every') =>
    (text: string, terms: string): boolean => {
      const lowered = text.toLowerCase();
      return leavesOf(terms)[quantifier]((term) => {
        watch.spend(text.length);
        return term !== null && has(lowered, textOf(term).toLowerCase());
      });
    };

  return {
    has,
    hasprefix: hasTerm(true, false),
    hassuffix: hasTerm(false, true),
    has_any: hasEach('some'),
    has_all: hasEach('every'),
    contains: (text: string, part: string) => text.includes(part),
    startswith: (text: string, part: string) => text.startsWith(part),
    endswith: (text: string, part: string) => text.endsWith(part),

    strlen: (text: string) => charactersOf(text).length,
    tolower: (text: string) => text.toLowerCase(),
    toupper: (text: string) => text.toUpperCase(),
    strcat: (...parts: string[]) => parts.join(''),
    strcat_delim: (delimiter: string, ...parts: string[]) => parts.join(delimiter),
    strcmp: (a: string, b: string) => Buffer.compare(Buffer.from(a), Buffer.from(b)),
    substring(text: string, start: bigint, length?: bigint) {
      const from = start < 0n ? Math.max(0, charactersOf(text).length + Number(start)) : Number(start);
      return slice(text, from, length === undefined ? undefined : from + Math.max(0, Number(length)));
    },
    split(text: string, delimiter: string, index?: bigint) {
      const parts = delimiter ? text.split(delimiter) : [text];
      return JSON.stringify(index === undefined ? parts : parts.filter((_, at) => at === Number(index)));
    },
    indexof(text: string, part: string, start = 0n) {
      const at = text.indexOf(part, slice(text, 0, Number(start)).length);
      return at < 0 ? -1 : charactersOf(text.slice(0, at)).length;
    },
    countof(text: string, part: string) {
      let count = 0;
      for (const _ of placesOf(text, part)) count++;
      return count;
    },
    replace_string(text: string, part: string, replacement: string) {
      const pieces = part ? text.split(part) : [text];
      watch.allow((pieces.length - 1) * replacement.length);
      return pieces.join(replacement);
    },
    url_decode: decoded,
    parse_url(url: string) {
      const [
        ,
        Scheme = '',
        Username = '',
        Password = '',
        Host = '',
        Port = '',
        Path = '',
        query = '',
        Fragment = '',
      ] = URL_PARTS.exec(url) ?? [];
      const pairs = query
        .split('&')
        .filter(Boolean)
        .map((pair) => /^([^=]*)=?(.*)/s.exec(pair)?.slice(1) ?? []);
      return JSON.stringify({
        Scheme,
        Host,
        Port,
        Path,
        Username,
        Password,
        'Query Parameters': Object.fromEntries(pairs),
        Fragment,
      });
    },
  };
}

function decoded(text: string): string {
  return text
    .replaceAll('+', ' ')
    .replace(/(?:%[\da-f]{2})+/gi, (bytes) => Buffer.from(bytes.replaceAll('%', ''), 'hex').toString());
}

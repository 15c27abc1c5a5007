import { escapeText } from '#shared/content/markup.ts';

/** Windows allows few of the characters in a folder's name. */
export const HAS_HOSTILE_FOLDERS = process.platform !== 'win32';

/** Quotes, markup, an entity, and what the translation library would fill in. It fits the shortest name. */
const TAIL = `"'<img src=x onerror=f()>&amp;{{a}}$t(b)`;

/** A name that starts as a formula, and says which kind of name it is. */
export const hostile = (kind) => `=${kind}${TAIL}`;

/** For what may hold more: a script, a line break and a forged line. */
export const hostileLines = (kind) => `${hostile(kind)}</p><script>f()</script>\n+forged,@line`;

/** For what may hold anything. */
export const hostileBytes = (kind) => `${hostileLines(kind)}\r\n\u001b[2J\u001b]0;title\u0007\u009b31m`;

export const csvCell = (text) => `"${text.replaceAll('"', '""')}"`;

function occurrencesIn(shown) {
  // An address has its blanks and braces encoded, and rich text may be shown as its source.
  const text = shown
    .replace(/%(20|7B|7D)/g, decodeURIComponent)
    .replaceAll(escapeText(hostile('richText')), '');
  return [...text.matchAll(/=(\w+)(?="'|&quot;)/g)].map(({ 1: kind, index }) => ({
    kind,
    found: text.slice(index, index + hostile(kind).length),
  }));
}

/** The kinds that a text holds unchanged. */
export function kindsIn(text) {
  return [
    ...new Set(occurrencesIn(text).flatMap(({ kind, found }) => (found === hostile(kind) ? kind : []))),
  ];
}

/** The places where one was changed, other than by being cut short. */
export function alteredIn(text) {
  return occurrencesIn(text).filter(
    ({ kind, found }) => !hostile(kind).startsWith(found.replace(/….*/s, '').trimEnd()),
  );
}

/** A list of kinds, less those that this system cannot have. */
export const kindsOf = (list) =>
  list.split(' ').filter((kind) => kind && (HAS_HOSTILE_FOLDERS || !/^(feed|siteDir|broken)$/.test(kind)));

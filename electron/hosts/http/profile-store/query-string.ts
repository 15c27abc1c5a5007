import { unescape as percentDecoded } from 'node:querystring';

/** In an email address, first in a phone number, or before a time's offset. */
const REAL_PLUS = /\+(?=[^@]{0,64}(@|%40))|(?<=^(%22|%27)?)\+(?=\d)|(?<=T[\d:.]{5,20})\+(?=\d\d)/g;

/** A query string's values, trimmed. One that is blank or has no name is left out, and of two the first counts. */
export function readQueryString(search: string): Record<string, string> {
  const pairs = search
    .replace(/^\?/, '')
    .split('&')
    .map((pair) => {
      const [name = '', ...value] = pair.split('=');
      return [decode(name), decode(value.join('='))];
    });
  return Object.fromEntries(pairs.filter(([name, value]) => name && value).reverse());
}

/** A `+` is a blank, but a client that writes its blanks as `%20` has left any real one as it was. */
function decode(raw: string): string {
  const words = raw.split('%20');
  const hasBlanks = words.filter(Boolean).length > 1;
  const kept = hasBlanks ? words.map((word) => word.replace(REAL_PLUS, '%2B')) : words;
  return percentDecoded(kept.join(' ').replaceAll('+', ' ')).trim();
}

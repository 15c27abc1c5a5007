import type { KqlType } from '../values/types.ts';

/**
 * Besides types: `text` is a string or a dynamic value, `printed` is anything as a string, `packed` is
 * anything as a dynamic value, and the rest are described where they are checked, in bind/arguments.ts.
 */
export type ArgumentKind =
  | KqlType
  | 'any'
  | 'text'
  | 'printed'
  | 'packed'
  | 'pattern'
  | 'period'
  | 'part'
  | 'format'
  | 'rewrite'
  | 'percent'
  | 'digits'
  | 'size';

export interface Signature {
  takes: { kind: ArgumentKind; isOptional: boolean }[];
  /** The last argument may be repeated. */
  repeats: boolean;
  /** `same` is the type of the first argument. */
  gives: KqlType | 'same';
}

/** Reads `text long long? > string` and `printed… > string`, with `;` between overloads. */
export function readSignatures(text: string): Signature[] {
  return text.split(';').map((overload) => {
    const [takes = '', gives = ''] = overload.split('>');
    return {
      takes: Array.from(takes.matchAll(/(\w+)(\??)/g), ([, kind, mark]) => ({
        kind: kind as ArgumentKind,
        isOptional: mark === '?',
      })),
      repeats: takes.includes('…'),
      gives: gives.trim() as Signature['gives'],
    };
  });
}

const PLAIN_KINDS: Partial<Record<ArgumentKind, string>> = {
  text: 'string',
  printed: 'any',
  packed: 'any',
  pattern: 'regex',
};

/** As a person reads it: `substring(string, long, [long])`. */
export function describeSignatures(name: string, text: string): string[] {
  return readSignatures(text).map(({ takes, repeats }) => {
    const parts = takes.map(({ kind, isOptional }) => {
      const plain = PLAIN_KINDS[kind] ?? kind;
      return isOptional ? `[${plain}]` : plain;
    });
    return `${name}(${[...parts, ...(repeats ? ['…'] : [])].join(', ')})`;
  });
}

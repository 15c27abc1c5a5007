import type { Completion } from '@codemirror/autocomplete';
import type { QueryTemplate } from '#shared/audience/definition.ts';
import type { FieldCatalogue } from '#shared/audience/field.ts';

/** What a workspace and a query have to offer. */
export interface Vocabulary {
  catalogue: FieldCatalogue;
  parameters: QueryTemplate['Parameters'];
  /** A field's commonest values that hold the text. */
  values(field: string, search: string): Promise<(string | number)[]>;
}

export interface Suggestions {
  /** What has been typed of the word, which a choice replaces. */
  typed: string;
  options: Completion[];
}

/** `before` is the query up to the cursor. */
export type Suggest = (before: string, vocabulary: Vocabulary) => Promise<Suggestions | null>;

export const keywords = (words: readonly string[]): Completion[] =>
  words.map((label) => ({ label, type: 'keyword' }));

export function suggestParameters(before: string, { parameters }: Vocabulary): Suggestions | null {
  const [typed] = /\{\{\w*$/.exec(before) ?? [];
  const options = Object.entries(parameters).map(([name, detail]) => ({ label: `{{${name}}}`, detail }));
  return typed === undefined ? null : { typed, options };
}

/** Both languages read a text in double quotes alike. `typed` may begin with the opening quote. */
export async function suggestValues(
  field: string,
  typed: string,
  { values }: Vocabulary,
): Promise<Completion[]> {
  const found = await values(field, typed.replace(/^["']/, ''));
  const quote = /^["']/.exec(typed)?.[0] ?? '';
  return found.map((value) => {
    const literal = typeof value === 'number' ? String(value) : `"${value.replace(/["\\]/g, '\\$&')}"`;
    return { label: `${quote}${value}${quote}`, apply: literal, boost: 2 };
  });
}

import type { QueryTemplate } from '#shared/audience/definition.ts';
import type { Span } from '#shared/odata/syntax.ts';

/** Texts and comments are matched to be passed over. A name alone in quotes counts, so that the check can object. */
const PLACEHOLDER = /["']?\{\{ *(\w+) *\}\}["']?|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|(?<![:\w])\/\/.*/g;

export function placeholdersIn({ Query }: Pick<QueryTemplate, 'Query'>): (Span & { name: string })[] {
  return [...Query.matchAll(PLACEHOLDER)].flatMap(({ 0: found, 1: name, index }) =>
    name ? { name, position: index, length: found.length } : [],
  );
}

/** The field that a parameter has to equal, whose values are then worth suggesting. */
export function fieldComparedWith(template: QueryTemplate, parameter: string): string | undefined {
  const { position } = placeholdersIn(template).find(({ name }) => name === parameter) ?? {};
  const before = template.Query.slice(0, position ?? 0).slice(-200);
  return /([\w.]+)\)?\s*(?:[=!][=~]|\s(?:eq|ne))\s*$/i.exec(before)?.[1];
}

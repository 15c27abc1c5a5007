import type { FilterDefinition, ParameterValues, QueryTemplate } from '#shared/audience/definition.ts';
import type { Abilities } from '#shared/audience/definition-check.ts';
import type { Fault } from '../fault.ts';
import { placeholdersIn } from '../parameters/placeholders.ts';
import { examine, parametersOf } from '../parameters/template.ts';
import { fits } from '../parameters/typed-value.ts';
import { type Draft, isSameTemplate } from './drafts.ts';

const BLANK: QueryTemplate = { Type: 'Events', Query: '', Parameters: {} };

/** What is on screen: a saved definition with any edits, or a query that has never been saved. */
export interface OpenQuery {
  id: string;
  saved: FilterDefinition | undefined;
  template: QueryTemplate;
  fault: Fault | null;
  abilities?: Abilities;
  /** Of the parameters that have a value of their type. */
  values: ParameterValues;
  /** The first parameter that has none. */
  lacking: string | undefined;
  isBlank: boolean;
  isChanged: boolean;
  /** The definition has been saved anew since the edit began. */
  isOvertaken: boolean;
}

export function openQuery(
  id: string,
  saved: FilterDefinition | undefined,
  draft: Draft | undefined,
): OpenQuery {
  const template = draft?.edited ? completed(draft.edited, saved) : templateOf(saved ?? BLANK);
  const isBlank = !template.Query.trim();
  const given = new Map(Object.entries(draft?.values ?? {}));
  const values = Object.entries(template.Parameters).flatMap(([name, type]) => {
    const value = given.get(name);
    return fits(type, value) ? [[name, value] as const] : [];
  });
  const isChanged = saved ? !isSameTemplate(template, saved) : !isBlank;
  return {
    id,
    saved,
    template,
    ...(isBlank ? { fault: null } : examine(template)),
    values: Object.fromEntries(values),
    lacking: Object.keys(template.Parameters).find((name) => !values.some(([each]) => each === name)),
    isBlank,
    isChanged,
    isOvertaken: Boolean(isChanged && saved && draft?.base && !isSameTemplate(draft.base, saved)),
  };
}

/** The draft after a change to its query. One that is back at what was saved keeps only its values. */
export function withEdit(
  saved: FilterDefinition | undefined,
  draft: Draft | undefined,
  change: Partial<QueryTemplate>,
): Draft {
  const { values = {}, base = saved && templateOf(saved) } = draft ?? {};
  const edited = { ...(draft?.edited ?? templateOf(saved ?? BLANK)), ...change };
  return isSameTemplate(edited, saved ?? BLANK) ? { values } : { edited, base, values };
}

const templateOf = ({ Type, Query, Parameters }: QueryTemplate): QueryTemplate => ({
  Type,
  Query,
  Parameters,
});

/** A program may have declared a parameter that the query never used. That one stays. */
function completed(edited: QueryTemplate, saved: QueryTemplate = BLANK): QueryTemplate {
  const used = placeholdersIn(saved).map(({ name }) => name);
  const unused = Object.entries(edited.Parameters).filter(
    ([name]) => Object.hasOwn(saved.Parameters, name) && !used.includes(name),
  );
  return { ...edited, Parameters: { ...parametersOf(edited), ...Object.fromEntries(unused) } };
}

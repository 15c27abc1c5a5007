import { t } from 'i18next';
import { DEFINITION_LIMITS, type QueryTemplate } from '#shared/audience/definition.ts';
import { type Abilities, checkTemplate } from '#shared/audience/definition-check.ts';
import type { ParameterType } from '#shared/kql/parameters.ts';
import { type Fault, faultOf } from '../fault.ts';
import { placeholdersIn } from './placeholders.ts';

/** The types to try for a parameter, where text is likely and where a size is. */
const FOR_EQUALITY: ParameterType[] = ['string', 'int', 'datetime', 'timespan', 'bool', 'guid'];
const FOR_ORDER: ParameterType[] = ['double', 'datetime', 'timespan', 'int', 'string'];

export function examine(template: QueryTemplate): { abilities?: Abilities; fault: Fault | null } {
  const misnamed = placeholdersIn(template).find(({ name }) => !/^[a-z]+$/i.test(name));
  if (misnamed) {
    const { position, length } = misnamed;
    return { fault: { position, length, message: t('workbench:parameters.badName') } };
  }
  try {
    return { abilities: checkTemplate(template), fault: null };
  } catch (error) {
    return { fault: faultOf(error) };
  }
}

/**
 * The parameters that a query's text names. One that has not been given a type gets the first that takes the
 * check furthest, so `take {{rows}}` is a whole number and `ago({{age}})` a timespan.
 */
export function parametersOf(draft: QueryTemplate): QueryTemplate['Parameters'] {
  const byName = Map.groupBy(placeholdersIn(draft), ({ name }) => name);
  const found = new Map([...byName].slice(0, DEFINITION_LIMITS.parameters + 1));
  const chosen = new Map(Object.entries(draft.Parameters));
  const types = Object.fromEntries([...found.keys()].map((name) => [name, chosen.get(name) ?? 'string']));

  for (const [name, [first]] of found) {
    if (chosen.has(name)) continue;
    const isOrdered = /(?:[<>]=?|\b[gl][te])\s*$/i.test(draft.Query.slice(0, first?.position));
    let best = { type: 'string' as ParameterType, reach: -1 };
    for (const type of isOrdered ? FOR_ORDER : FOR_EQUALITY) {
      const { fault } = examine({ ...draft, Parameters: { ...types, [name]: type } });
      const reach = fault ? fault.position + fault.length : Infinity;
      if (reach > best.reach) best = { type, reach };
      if (!fault) break;
    }
    types[name] = best.type;
  }
  return types;
}

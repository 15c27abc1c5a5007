import type { Database } from '#core/database/database.ts';
import { isNamed } from '#shared/audience/definition.ts';
import { CodedError } from '#shared/errors.ts';
import { applyTemplate } from '../definitions/apply.ts';
import { findDefinition } from '../definitions/definitions.ts';
import { getSegment } from '../segments/segments.ts';
import type { SavedRules } from './expand.ts';

/** `now` ends a definition's open period. It can be left out where only the kinds of rules matter. */
export function savedRules(db: Database, now = new Date(0)): SavedRules {
  return {
    segment: (id) => getSegment(db, id).Condition,
    definition(rule) {
      const definition = findDefinition(db, rule.name);
      // Never by id: what keeps a definition from being removed is a rule that has its name.
      if (definition && isNamed(definition, rule.name)) return applyTemplate(definition, rule, now);
      throw new CodedError('invalid-input', `There is no filter definition called "${rule.name}".`);
    },
  };
}

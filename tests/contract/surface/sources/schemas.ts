import { z } from 'zod';
import { conditionSchema } from '#shared/audience/condition-schema.ts';

/** Its input side is only a check of size. Many channels take it, so it is written out once. */
const CONDITION = 'Condition';

function toJsonSchema(schema) {
  return z.toJSONSchema(schema, {
    io: 'input',
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }) {
      if (zodSchema === conditionSchema) jsonSchema.type = CONDITION;
    },
  });
}

export function addConditionSchema(facts) {
  addSchema(facts, CONDITION, conditionSchema.out);
}

/** Adds every field of a Zod schema, with its types. Limits of size are left to their own tests. */
export function addSchema(facts, name, schema, { isAnswer = false } = {}) {
  const root = toJsonSchema(schema);

  function walk(path, node, within) {
    facts.add(path);
    if (node.$ref) {
      const target = node.$ref === '#' ? root : root.$defs[node.$ref.split('/').at(-1)];
      if (within.includes(target)) facts.add(path, 'recursive');
      else walk(path, target, [...within, target]);
      return;
    }
    const choices = node.anyOf ?? node.oneOf ?? node.allOf;
    if (choices) {
      const objects = choices.filter(({ properties }) => properties);
      for (const choice of choices)
        walk(objects.length > 1 && choice.properties ? `${path}<${labelOf(choice)}>` : path, choice, within);
      return;
    }
    const values = 'const' in node ? [node.const] : node.enum;
    facts.add(path, ...(values?.map((value) => JSON.stringify(value)) ?? [node.type ?? 'any'].flat()));
    if (node.items) walk(`${path}[]`, node.items, within);
    if (node.additionalProperties?.type) walk(`${path}.*`, node.additionalProperties, within);
    for (const [field, inner] of Object.entries(node.properties ?? {})) {
      walk(`${path}.${field}`, inner, within);
      facts.require(`${path}.${field}`, !isAnswer && (node.required ?? []).includes(field));
    }
  }
  walk(name, root, [root]);
}

/** Tells the objects of a union apart, by their tag or else by their first field. */
function labelOf({ properties }) {
  const tag = Object.values(properties).find((field) => 'const' in field || field.enum);
  return tag ? (tag.const ?? tag.enum[0]) : Object.keys(properties)[0];
}

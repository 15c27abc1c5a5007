import { readFileSync } from 'node:fs';
import { ADDON_API_VERSION, consoleManifestSchema } from '#shared/addons/console/manifest.ts';
import { CommandKeys } from '#shell/commands/command-registry.ts';
import { ContextTopics } from '#shell/context/context-service.ts';
import { Facts } from '../facts.ts';
import { addSchema } from './schemas.ts';
import { declarationsIn } from './typescript.ts';

const TYPES = 'shared/addons/console/sitedeck.d.ts';

export function addonApiFacts() {
  const facts = new Facts().add('version', `major ${Number.parseInt(ADDON_API_VERSION, 10)}`);
  for (const key of Object.values(CommandKeys)) facts.add(`command key ${key}`);
  for (const topic of Object.values(ContextTopics)) facts.add(`topic ${topic}`);
  addSchema(facts, 'sitedeck.json', consoleManifestSchema);
  addTypes(facts);
  return facts;
}

function addTypes(facts) {
  const source = readFileSync(TYPES, 'utf8');
  const textOf = ({ start, end }) => source.slice(start, end).replace(/\s+/g, ' ').replaceAll(' | ', '|');
  const choicesOf = (type) => (type.type === 'TSUnionType' ? type.types : [type]).map(textOf);

  const declarations = declarationsIn(TYPES);
  const members = declarations.flatMap((each) => each.body?.body ?? []);
  // An add-on makes these itself, and so would miss a new field that is not optional.
  const given = members.flatMap(({ params = [] }) =>
    params.map((each) => each.typeAnnotation.typeAnnotation.typeName?.name),
  );

  for (const { id, typeAnnotation, body, extends: bases = [] } of declarations.filter((each) => each.id)) {
    const owner = `Sitedeck.${id.name}`;
    facts.add(
      owner,
      ...(typeAnnotation ? choicesOf(typeAnnotation) : bases.map((base) => `extends ${textOf(base)}`)),
    );
    for (const member of body?.body ?? []) {
      const name = `${owner}.${textOf(member.key)}`;
      const { typeAnnotation: type } = member.returnType ?? member.typeAnnotation;
      facts.add(name, ...choicesOf(type).map((choice) => (member.params ? `returns ${choice}` : choice)));
      facts.require(name, given.includes(id.name) && !member.optional);
      for (const [at, parameter] of (member.params ?? []).entries()) {
        facts.add(`${name}(${at + 1})`, ...choicesOf(parameter.typeAnnotation.typeAnnotation));
        facts.require(`${name}(${at + 1})`, !parameter.optional && parameter.type !== 'RestElement');
      }
    }
  }
}

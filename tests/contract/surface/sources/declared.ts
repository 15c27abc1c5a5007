import { channels } from '#shared/channels/index.ts';
import { CONSOLE_ROUTES } from '#shared/http.ts';
import { storeEntries } from '#shared/stores/index.ts';
import { statusOf } from '../../../../electron/hosts/http/errors.ts';
import { VERSIONS } from '../../../../electron/hosts/http/profile-store/operation.ts';
import { OPERATIONS } from '../../../../electron/hosts/http/profile-store/routes.ts';
import { everyCommand } from '../../../support/command-tree.ts';
import { Facts } from '../facts.ts';
import { addConditionSchema, addSchema } from './schemas.ts';
import { declarationsIn } from './typescript.ts';

const quoted = (values = []) => values.map((value) => JSON.stringify(value));

export function commandFacts() {
  const facts = new Facts();
  for (const { path, command } of everyCommand()) {
    facts.add(path, ...command.aliases().map((alias) => `also ${alias}`));
    // By position, since a script does not see an argument's name.
    for (const [at, { required, variadic, argChoices }] of command.registeredArguments.entries())
      facts
        .add(`${path}(${at + 1})`, variadic && 'several', ...quoted(argChoices))
        .require(`${path}(${at + 1})`, required);
    for (const { long, short, required, optional, mandatory, argChoices, defaultValue } of command.options) {
      const kinds = [
        !required && 'switch',
        (required || optional) && (argChoices ? 'choice' : 'value'),
        ...quoted(argChoices),
      ];
      const usual = defaultValue !== undefined && `default ${JSON.stringify(defaultValue)}`;
      facts
        .add(`${path} ${long}`, ...kinds, short && `also ${short}`, usual)
        .require(`${path} ${long}`, mandatory);
    }
  }
  return facts;
}

export function channelFacts() {
  const facts = new Facts();
  for (const [name, { permission, input }] of Object.entries(channels)) {
    facts.add(name, `needs ${permission}`);
    addSchema(facts, `${name} input`, input);
  }
  addConditionSchema(facts);
  return facts;
}

export function routeFacts() {
  const facts = new Facts();
  for (const path of Object.values(CONSOLE_ROUTES)) facts.add(path);
  for (const [name, { route, idProperty, query, get, add, put, putMany, remove }] of storeEntries) {
    const uses = Object.entries({ query, get, add, put, putMany, remove }).filter(([, channel]) => channel);
    facts.add(`/api/stores/${route}`, name, `by ${idProperty}`, ...uses.map((use) => use.join(' ')));
  }
  for (const { method, path, versions = VERSIONS, permission, status, response, query, body } of OPERATIONS) {
    const name = `/api/{version}/${path} ${method}`;
    facts.add(name, ...versions, `needs ${permission}`, `status ${response ? (status ?? 200) : 204}`);
    if (query) addSchema(facts, `${name} query`, query);
    if (body) addSchema(facts, `${name} body`, body);
    if (response) addSchema(facts, `${name} answer`, response, { isAnswer: true });
  }
  return facts;
}

export function errorFacts() {
  const facts = new Facts();
  const { typeAnnotation } = declarationsIn('shared/errors.ts').find(({ id }) => id?.name === 'ErrorCode');
  for (const { literal } of typeAnnotation.types)
    facts.add(literal.value, `status ${statusOf({ code: literal.value })}`);
  return facts;
}

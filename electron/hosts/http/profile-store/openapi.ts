import { z } from 'zod';
import type { Permission } from '#shared/permissions.ts';
import manifest from '../../../../package.json' with { type: 'json' };
import { errorBodySchema } from './errors.ts';
import { BODY_LIMITS, type Operation, VERSIONS, type Version } from './operation.ts';

type Schema = z.core.JSONSchema.JSONSchema;

const INTRODUCTION = `Profiles, events and segments, in the shapes of EPiServer's Profile Store.

Make a key under **Admin, API** or with \`sitedeck keys create\`, and give it to **Authorize**. Requests that you try here act on the real workspace. Paths, parameters and the keys of a body match in any letter case.`;

const SECURITY_SCHEMES = {
  SubscriptionKey: {
    type: 'apiKey',
    in: 'header',
    name: 'Ocp-Apim-Subscription-Key',
    description: 'The key alone.',
  },
  EpiSingle: {
    type: 'apiKey',
    in: 'header',
    name: 'Authorization',
    description: 'Or this: `epi-single`, a blank and the key.',
  },
};

const RIGHTS: Partial<Record<Permission, string>> = {
  'audience.track': 'track or write',
  'audience.read': 'read or write',
  'audience.write': 'write',
};

/** The OpenAPI document of one version of the API. */
export function openApiDocument(all: readonly Operation[], version: Version): object {
  const operations = all.filter(({ versions = VERSIONS, isAlias }) => !isAlias && versions.includes(version));
  const { schemaOf, named } = convert([
    errorBodySchema,
    ...operations.flatMap(({ query, body, response }) =>
      [query, body, response].filter((each) => each !== undefined),
    ),
  ]);
  const paths: Record<string, Record<string, object>> = {};
  for (const each of operations) {
    const path = `/api/${version}/${each.path}`;
    paths[path] = { ...paths[path], [each.method.toLowerCase()]: describe(each, schemaOf) };
  }
  return {
    openapi: '3.1.0',
    info: { title: `Profile Store API ${version}`, version: manifest.version, description: INTRODUCTION },
    security: Object.keys(SECURITY_SCHEMES).map((name) => ({ [name]: [] })),
    paths,
    components: { schemas: named, securitySchemes: SECURITY_SCHEMES },
  };
}

function describe(operation: Operation, schemaOf: (schema: z.ZodType) => Schema): object {
  const { id, path, summary, description, query, body, response, status = response ? 200 : 204 } = operation;
  const json = (schema: z.ZodType): object => ({
    content: { 'application/json': { schema: schemaOf(schema) } },
  });
  const { properties = {}, required = [] } = query ? schemaOf(query) : {};
  const failures = Object.entries(failuresOf(operation)).map(([code, text]) => [
    code,
    { description: text, ...json(errorBodySchema) },
  ]);
  return {
    operationId: id,
    tags: [operation.heading ?? path.split('/')[0]],
    summary,
    description,
    parameters: [
      ...(path.match(/(?<=\{)\w+/g) ?? []).map((name) => ({
        name,
        in: 'path',
        required: true,
        schema: { type: 'string' },
      })),
      ...Object.entries(properties).map(([name, property]) => {
        const { description, ...schema } = property as Schema;
        return { name, in: 'query', required: required.includes(name), description, schema };
      }),
    ],
    requestBody: body && { required: true, ...json(body) },
    responses: {
      [status]: { description: status === 201 ? 'Created.' : 'Done.', ...(response && json(response)) },
      ...Object.fromEntries(failures),
    },
  };
}

function failuresOf({
  permission,
  body,
  maxBodyKb = BODY_LIMITS.kb,
  failures,
}: Operation): Partial<Record<number, string>> {
  return {
    400: 'The request is not valid, or ran past the time limit. The message says which.',
    401: 'The key is missing or not valid.',
    403: `It takes a key with the right to ${RIGHTS[permission]}.`,
    ...(body && {
      413: `The body is larger than ${maxBodyKb} KB, or more than ${BODY_LIMITS.depth} levels deep.`,
    }),
    ...(permission !== 'audience.read' && {
      503: 'Busy, and nothing was changed. Send it again after `Retry-After`.',
    }),
    ...failures,
  };
}

/** All in one go, so that a schema with an id is listed once and referred to. */
function convert(schemas: z.ZodType[]): { schemaOf(schema: z.ZodType): Schema; named: object } {
  const whole = z.toJSONSchema(z.object({ ...schemas }), {
    io: 'input',
    unrepresentable: 'any',
    override({ jsonSchema: schema }) {
      // True, but they only clutter the page and its examples.
      if (schema.maximum === Number.MAX_SAFE_INTEGER) delete schema.maximum;
      if (schema.minimum === Number.MIN_SAFE_INTEGER) delete schema.minimum;
      if (schema.format) delete schema.pattern;
      if (schema.default === '') delete schema.default;
    },
  });
  const { properties, $defs } = JSON.parse(
    JSON.stringify(whole).replaceAll('"#/$defs/', '"#/components/schemas/'),
  );
  return { schemaOf: (schema) => properties[schemas.indexOf(schema)], named: $defs };
}

import { z } from 'zod';
import { PARAMETER_TYPES, type ParameterType } from '../kql/parameters.ts';
import type { KqlResult } from '../kql/result.ts';
import type { Period } from './period.ts';

export const DEFINITION_TYPES = ['Events', 'Profiles'] as const;
export const DEFINITION_LIMITS = { nameLength: 100, categoryLength: 50, parameters: 50 };

/** KQL over `Events` or OData over profiles, with `{{name}}` wherever a parameter's value goes. */
export interface QueryTemplate {
  Type: (typeof DEFINITION_TYPES)[number];
  Query: string;
  Parameters: Record<string, ParameterType>;
}

/** A saved query that segments refer to by name, in the shape and spelling of Profile Store's API. */
export interface FilterDefinition extends QueryTemplate {
  Id: string;
  Name: string;
  Description: string | null;
  Category: string | null;
  /** Built in, and so read-only. */
  Shared: boolean;
  /** The kinds of site that a built-in one is meant for. */
  Products: string[];
  CreatedDate: string;
  ModifiedDate: string;
  /** Sitedeck's addition. Goes up by one with each save. */
  Version: number;
}

/** A page of a query's rows. For a Profiles query each row is a profile. */
export interface DefinitionPreview extends KqlResult {
  /** How many profiles it selects. Null if it cannot select any, since its rows have no `DeviceId`. */
  people: number | null;
}

/** What a changed definition would do to a segment that uses it. */
export interface DefinitionEffect {
  SegmentId: string;
  Name: string;
  count: number;
}

/** Names match in any letter case. */
export function isNamed({ Name }: Pick<FilterDefinition, 'Name'>, name: string): boolean {
  return Name.toLowerCase() === name.toLowerCase();
}

/** A period that has only a start ends now. */
export function periodOfUsage({ period = {} }: { period?: Period }, now: Date): Period {
  return period.from && !period.to ? { ...period, to: { instant: now.toISOString() } } : period;
}

export const definitionNameSchema = z
  .string()
  .trim()
  .max(DEFINITION_LIMITS.nameLength)
  .regex(/^[\w.-]+$/, 'A name has only the letters a to z, digits, ".", "_" and "-".')
  // A client would resolve it as a step in the path.
  .refine((name) => !/^\.+$/.test(name), 'A name cannot be only dots.');

const fewEnough = [
  (parameters: object) => Object.keys(parameters).length <= DEFINITION_LIMITS.parameters,
  `There can be ${DEFINITION_LIMITS.parameters} parameters at most.`,
] as const;

const parameterName = z.string().regex(/^[a-zA-Z]{1,100}$/);
const badName = {
  error: ({ code }: { code?: string }) =>
    code === 'invalid_key' ? 'The name of a parameter has only the letters a to z.' : undefined,
};

/** Any value may be given as text. Its parameter's type decides how it is read. */
const parameterValueSchema = z.union([z.string().max(2000), z.number(), z.boolean()]);
export const parameterValuesSchema = z
  .record(parameterName, parameterValueSchema, badName)
  .refine(...fewEnough);
export type ParameterValues = z.output<typeof parameterValuesSchema>;

export const templateSchema = z.object({
  Type: z.enum(DEFINITION_TYPES).default('Events').describe('`Events` takes KQL, and `Profiles` OData.'),
  Query: z.string().regex(/\S/, 'This cannot be blank.').describe('`{{name}}` stands for a parameter.'),
  Parameters: z
    .record(parameterName, z.enum(PARAMETER_TYPES), badName)
    .refine(...fewEnough)
    .default({})
    .describe('The type of each parameter, by its name.'),
});

export const definitionFieldsSchema = z.object({
  Name: definitionNameSchema,
  Description: z.string().trim().max(2000).nullable().default(null),
  Category: z
    .string()
    .trim()
    .max(DEFINITION_LIMITS.categoryLength)
    .regex(/^[^\\]*$/, 'A category cannot have a backslash.')
    .nullable()
    .default(null),
  ...templateSchema.shape,
});
export type DefinitionFields = z.output<typeof definitionFieldsSchema>;

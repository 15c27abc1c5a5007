import { CodedError, isCoded } from '../errors.ts';
import { check } from '../kql/check.ts';
import { kqlTypeOf, type Parameters, type ParameterType, readParameter } from '../kql/parameters.ts';
import { Problem } from '../kql/problem.ts';
import { convert } from '../kql/values/convert.ts';
import { readProfileFilter } from '../odata/read.ts';
import { faultAt, placeOf, type Span } from '../odata/syntax.ts';
import type { Condition } from './condition.ts';
import type { ParameterValues, QueryTemplate } from './definition.ts';

/** A valid value of each type. That of `string` is also a kind of contact information, which takes no other. */
const EXAMPLES: Record<ParameterType, string> = {
  bool: 'true',
  datetime: '2025-03-01T12:00:00Z',
  guid: '0f8fad5b-d9cb-469f-a165-70867728950e',
  int: '12',
  long: '12',
  double: '12.5',
  decimal: '12.5',
  string: 'Known',
  timespan: '1.12:00:00',
};

/** What a rule can do with a query. */
export interface Abilities {
  /** An Events query has to keep the column `DeviceId`. */
  selectsPeople: boolean;
  countsOccurrences: boolean;
}

/** Throws a query's first fault, with its `position` and `length` in the details. It needs no values. */
export function checkTemplate(template: QueryTemplate): Abilities {
  const { Type, Query } = template;
  refuseQuotedParameter(template);
  const types = Object.entries(template.Parameters);
  if (Type === 'Profiles') {
    readWithExamples(
      Query,
      Object.fromEntries(types.map(([name, type]) => [name, { type, value: EXAMPLES[type] }])),
    );
    return { selectsPeople: true, countsOccurrences: false };
  }
  const { shape, problem } = check(Query, Object.fromEntries(types.map(([name, type]) => [name, { type }])));
  if (problem) throw problem.toCodedError(Query);
  return { selectsPeople: shape.keepsDeviceId, countsOccurrences: shape.keepsDeviceId && !shape.aggregates };
}

/** Every parameter needs a value of its type, also one that the query does not use. Other values are ignored. */
export function withValues(types: QueryTemplate['Parameters'], values: ParameterValues): Parameters {
  return Object.fromEntries(
    Object.entries(types).map(([name, type]) => {
      const value = Object.hasOwn(values, name) ? values[name] : undefined;
      if (value === undefined)
        throw new CodedError('invalid-input', `The parameter "${name}" (${type}) needs a value.`);
      if (isOfType(type, value)) return [name, { type, value }];
      throw new CodedError(
        'invalid-input',
        `The parameter "${name}" is of type ${type}, and ${JSON.stringify(value)} is not. Write it like "${EXAMPLES[type]}".`,
      );
    }),
  );
}

function isOfType(type: ParameterType, value: ParameterValues[string]): boolean {
  const read = readParameter(type, value);
  return typeof read === 'number' ? Number.isFinite(read) : read !== null;
}

/** The condition that a Profiles query comes to, given parameters from `withValues`. */
export function readProfilesQuery(query: string, parameters: Parameters): Condition {
  const literals = Object.entries(parameters).map(([name, { type, value = '' }]) => {
    const read = readParameter(type, value);
    const isNumber = ['int', 'long', 'real'].includes(kqlTypeOf(type));
    const text = String(isNumber ? read : convert(read, kqlTypeOf(type), 'string'));
    return [name, { text, isQuoted: ['string', 'guid', 'timespan'].includes(type) }] as const;
  });
  return readProfileFilter(query, new Map(literals));
}

/** A fault in an example is the fault of its parameter's type, and is told as that. */
function readWithExamples(query: string, examples: Parameters): void {
  try {
    readProfilesQuery(query, examples);
  } catch (error) {
    if (!isCoded(error, 'invalid-input') || !error.details) throw error;
    const span = error.details as Span;
    const [, name] =
      /^\{\{\s*(\w+)\s*\}\}$/.exec(query.slice(span.position, span.position + span.length)) ?? [];
    if (name === undefined) throw error;
    const cause = Object.hasOwn(examples, name)
      ? `is of type ${examples[name]?.type}, which does not fit the field`
      : 'is not among the Parameters';
    throw faultAt(span, `The parameter "${name}" (${placeOf(span)}) ${cause}.`);
  }
}

/** Inside quotes the braces are plain text, and the query would quietly find nobody. */
function refuseQuotedParameter({ Query, Parameters }: QueryTemplate): void {
  for (const { 0: found, 2: name = '', index } of Query.matchAll(/(["'])\{\{(\w+)\}\}\1/g)) {
    if (!Object.hasOwn(Parameters, name)) continue;
    const message = `Write {{${name}}} without quotes, also for a string.`;
    throw new Problem({ from: index, to: index + found.length }, message).toCodedError(Query);
  }
}

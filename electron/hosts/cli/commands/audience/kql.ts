import { type Command, InvalidArgumentError } from 'commander';
import { MAX_PAGE_SIZE } from '#shared/audience/profile.ts';
import { envelope } from '#shared/channels/channel.ts';
import type { Json, JsonObject } from '#shared/json.ts';
import { PARAMETER_TYPES, type Parameters } from '#shared/kql/parameters.ts';
import type { KqlResult } from '#shared/kql/result.ts';
import { type Cli, examples, integerBetween } from '../../cli.ts';
import { count, table } from '../../output.ts';

interface Flags {
  param?: Parameters;
  scope?: string;
  top: number;
  skip: number;
}

export function addEventQuery(cli: Cli, events: Command): void {
  events
    .command('query')
    .description('run a KQL query over the table Events')
    .argument('<kql>', 'the query, in quotes')
    .option(
      '--param <name:type=value>',
      'a value for {{name}}; a string if the type is left out (repeatable)',
      parseParameter,
    )
    .option('--scope <scope>', 'only events in this scope (default: all scopes)')
    .option('--top <n>', 'how many rows to list', integerBetween(0, MAX_PAGE_SIZE), MAX_PAGE_SIZE)
    .option('--skip <n>', 'how many to pass over first', integerBetween(0, Number.MAX_SAFE_INTEGER), 0)
    .addHelpText(
      'after',
      examples(
        `events query 'Events | summarize count() by EventType'`,
        `events query 'Events | where EventTime > ago({{age}})' --param age:timespan=7d --json`,
      ),
    )
    .action(
      cli.action(async ({ call, output }, query: string, { param: parameters, ...flags }: Flags) => {
        const result = await call('events.kql', { query, parameters, ...flags });
        output.result(envelope(result), () => describeRows(result));
      }),
    );
}

function parseParameter(text: string, earlier: Parameters = {}): Parameters {
  const [, name, typeName = 'string', value] = /^(\w+)(?::(\w+))?=(.*)$/s.exec(text) ?? [];
  const type = PARAMETER_TYPES.find((each) => each === typeName);
  if (!name || !type)
    throw new InvalidArgumentError(
      `Write NAME:TYPE=VALUE, where the type is one of ${PARAMETER_TYPES.join(', ')}.`,
    );
  return { ...earlier, [name]: { type, value } };
}

function describeRows({ columns, items, total }: KqlResult): string {
  const summary = `${items.length.toLocaleString('en')} of ${count(total, 'row')}`;
  if (items.length === 0) return total === 0 ? 'No rows.' : summary;
  const cells = columns.map(({ name }) => [name, (row: JsonObject) => cellOf(row[name] ?? null)] as const);
  return `${table(items, Object.fromEntries(cells))}\n\n${summary}`;
}

function cellOf(value: Json) {
  return value !== null && typeof value === 'object' ? JSON.stringify(value) : value;
}

import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFINITION_TYPES, type FilterDefinition, isNamed } from '#shared/audience/definition.ts';
import { envelope } from '#shared/channels/channel.ts';
import { CodedError } from '#shared/errors.ts';
import { PARAMETER_TYPES, type ParameterType } from '#shared/kql/parameters.ts';
import { type Cli, examples } from '../../cli.ts';
import { count, labelled, table } from '../../output.ts';

interface SaveFlags {
  type?: FilterDefinition['Type'];
  parameter?: FilterDefinition['Parameters'];
  description?: string;
  category?: string;
}

export function addDefinitions(cli: Cli): void {
  const definitions = cli.program
    .command('definitions')
    .description('keep KQL and OData queries for segments to use');
  definitions.addHelpText('after', examples('definitions list', 'definitions show epiAverageSpent'));

  definitions
    .command('list')
    .description('list the filter definitions, the built-in ones last')
    .addHelpText('after', examples('definitions list'))
    .action(
      cli.action(async ({ call, output }) => {
        output.result(envelope(await call('definitions.list', {})), ({ items }) =>
          table(items, {
            Name: ({ Name }) => Name,
            Type: ({ Type, Shared }) => (Shared ? `${Type}, built in` : Type),
            Parameters: describeParameters,
            Category: ({ Category }) => Category ?? '',
          }),
        );
      }),
    );

  definitions
    .command('show <name>')
    .description('show one definition, with its query and the segments that use it')
    .addHelpText('after', examples('definitions show epiAverageSpent'))
    .action(
      cli.action(async ({ call, output }, Id: string) => {
        const definition = await call('definitions.get', { Id });
        const { items } = await call('segments.list', { definition: definition.Name });
        const UsedBy = items.map(({ SegmentId, Name }) => ({ SegmentId, Name }));
        output.result({ ...definition, UsedBy }, () => describeDefinition(definition, UsedBy));
      }),
    );

  addSave(cli, definitions);

  definitions
    .command('remove <name>')
    .description('remove a definition that no segment uses')
    .addHelpText('after', examples('definitions remove BigSpenders'))
    .action(
      cli.action(async ({ call, output }, Id: string) => {
        output.result(await call('definitions.remove', { Id }), ({ Name }) => `Removed "${Name}".`);
      }),
    );
}

function addSave(cli: Cli, definitions: Command): void {
  definitions
    .command('save <name> [query]')
    .description('create a definition, or change what is given of an existing one')
    .addOption(
      new Option('--type <type>', 'Events takes KQL (the default), Profiles OData').choices(DEFINITION_TYPES),
    )
    .option(
      '--parameter <name:type>',
      `for {{name}} in the query (repeatable): ${PARAMETER_TYPES.join(', ')}`,
      addParameter,
    )
    .option('--description <text>', 'whom it selects')
    .option('--category <text>', 'a heading to list it under')
    .addHelpText(
      'after',
      examples(
        'definitions save did_event "Events | where EventType == {{kind}}" --parameter kind:string',
        'definitions save regulars "Visits ge {{visits}}" --type Profiles --parameter visits:int',
      ),
    )
    .action(
      cli.action(async ({ call, output }, Name: string, query: string | undefined, flags: SaveFlags) => {
        const old = (await call('definitions.list', {})).items.find((each) => isNamed(each, Name));
        const Query = query ?? old?.Query;
        if (Query === undefined)
          throw new CodedError('invalid-input', `"${Name}" is new, and so needs a query.`);
        const draft = {
          Id: old?.Id,
          Name,
          Query,
          Type: flags.type ?? old?.Type,
          Parameters: flags.parameter ?? (Query.includes('{{') ? old?.Parameters : {}),
          Description: flags.description ?? old?.Description,
          Category: flags.category ?? old?.Category,
        };
        const { items: Affects } = await call('definitions.rehearse', draft);
        output.result({ ...(await call('definitions.save', draft)), Affects }, (saved) =>
          [
            `Saved "${saved.Name}".`,
            ...Affects.map((segment) => `"${segment.Name}" has ${count(segment.count, 'profile')} with it.`),
          ].join('\n'),
        );
      }),
    );
}

function addParameter(text: string, earlier: SaveFlags['parameter']): Record<string, ParameterType> {
  const [, name, typeName] = /^([^:=]+)[:=](.+)$/.exec(text) ?? [];
  const type = PARAMETER_TYPES.find((each) => each === typeName?.toLowerCase());
  if (name && type) return { ...earlier, [name]: type };
  throw new InvalidArgumentError(`Write a name, a colon and one of ${PARAMETER_TYPES.join(', ')}.`);
}

function describeParameters({ Parameters }: FilterDefinition): string {
  return Object.entries(Parameters)
    .map(([name, type]) => `${name}:${type}`)
    .join(', ');
}

function describeDefinition(definition: FilterDefinition, users: { Name: string }[]): string {
  const facts = {
    Name: definition.Name + (definition.Shared ? ' (built in)' : ''),
    Description: definition.Description,
    Type: definition.Type,
    Category: definition.Category,
    Parameters: describeParameters(definition),
    'Used by': users.map(({ Name }) => `"${Name}"`).join(', '),
    Id: definition.Id,
  };
  return `${labelled(facts)}\n\n${definition.Query}`;
}

import { type Command, Option } from 'commander';
import {
  NEW_PROPERTY_KINDS,
  ownProperties,
  TYPE_KINDS,
  type TypeKind,
} from '#shared/content/content-types.ts';
import type { ContentType, PropertyDefinition } from '#shared/content/model.ts';
import { PROPERTY_KINDS } from '#shared/content/properties.ts';
import { CodedError, isCoded } from '#shared/errors.ts';
import { type Cli, commaList, examples, type Session } from '../../cli.ts';
import { table } from '../../output.ts';

interface TypeOptions {
  displayName?: string;
  description?: string;
  group?: string;
  available?: boolean;
  children?: string[];
  extensions?: string[];
}

interface PropertyOptions
  extends Partial<
    Pick<
      PropertyDefinition,
      'kind' | 'itemKind' | 'blockType' | 'caption' | 'tab' | 'required' | 'languageSpecific' | 'helpText'
    >
  > {
  discardValues?: boolean;
}

export const DISCARD_FLAG = ['--discard-values', 'go ahead even if values are taken out of content'] as const;

export function addTypeCommands(cli: Cli, content: Command): void {
  const types = content
    .command('types')
    .description('view, create and change content types')
    .addHelpText('after', examples('content types list', 'content types show ArticlePage'));
  const withDetails = (command: Command): Command =>
    command
      .option('--display-name <text>', 'what editors see')
      .option('--description <text>', 'shown where a type is chosen')
      .option('--group <text>', 'the heading that it is offered under')
      .option('--available', 'editors can create items of it')
      .option('--no-available', 'editors cannot')
      .option('--children <types>', 'the types allowed below it, with commas between; * for all', commaList)
      .option('--extensions <list>', 'for media: the file extensions, with commas between', commaList);
  const show = ({ output }: Session, type: ContentType): void => output.result(type, describeType);

  types
    .command('list')
    .description('list the types')
    .addHelpText('after', examples('content types list'))
    .action(
      cli.action(async ({ call, output }) =>
        output.result((await call('content.types', {})).items, (items) =>
          table(items, {
            Id: ({ id }) => id,
            Name: ({ name }) => name,
            Kind: ({ kind }) => kind,
            Properties: (type) => ownProperties(type).length,
            From: ({ isLocal, isDerived }) => (isLocal && 'here') || (isDerived ? 'content' : 'package'),
          }),
        ),
      ),
    );

  types
    .command('show')
    .description("show a type's properties")
    .argument('<type>', 'its name or id')
    .addHelpText('after', examples('content types show ArticlePage'))
    .action(cli.action(async (session, name: string) => show(session, await findType(session, name))));

  withDetails(types.command('add'))
    .description('create a type')
    .argument('<name>', 'as code would spell it')
    .addOption(new Option('--kind <kind>', 'what its items are').choices(TYPE_KINDS).default('page'))
    .addHelpText('after', examples('content types add ArticlePage --display-name Article'))
    .action(
      cli.action(async (session, name: string, { kind, ...options }: TypeOptions & { kind: TypeKind }) =>
        show(session, await session.call('content.addType', { name, kind, ...detailsOf(options) })),
      ),
    );

  withDetails(types.command('set'))
    .description("change a type's details")
    .argument('<type>', 'its name or id')
    .addHelpText('after', examples('content types set NewsList --children ArticlePage'))
    .action(
      cli.action(async (session, name: string, options: TypeOptions) => {
        const { id } = await findType(session, name);
        show(session, await session.call('content.saveType', { id, ...detailsOf(options) }));
      }),
    );

  types
    .command('property')
    .description('add a property to a type, or change one')
    .argument('<type>', 'its name or id')
    .argument('<property>', 'its name')
    .addOption(new Option('--kind <kind>', 'for a new one, text by default').choices(NEW_PROPERTY_KINDS))
    .addOption(new Option('--item-kind <kind>', "for a list: its elements' kind").choices(PROPERTY_KINDS))
    .option('--block-type <type>', 'for a block, or a list of blocks')
    .option('--caption <text>', 'its label in the form')
    .option('--help-text <text>', 'shown below the label')
    .option('--tab <text>', 'its tab in the form')
    .option('--required', 'publishing needs a value')
    .option('--no-required', 'it does not')
    .option('--language-specific', 'each language has its own value')
    .option('--no-language-specific', 'all languages share one')
    .option(...DISCARD_FLAG)
    .addHelpText(
      'after',
      examples('content types property ArticlePage Body --kind richText --language-specific'),
    )
    .action(
      cli.action(
        async (session, typeName: string, name: string, { discardValues, ...options }: PropertyOptions) => {
          const type = await findType(session, typeName);
          const properties: (Partial<PropertyDefinition> & Pick<PropertyDefinition, 'name' | 'kind'>)[] =
            ownProperties(type);
          const at = properties.findIndex((each) => each.name === name);
          const reset = options.kind &&
            options.kind !== properties[at]?.kind && { itemKind: undefined, blockType: undefined };
          properties[at < 0 ? properties.length : at] = {
            name,
            kind: 'text',
            ...properties[at],
            ...reset,
            ...options,
          };
          show(
            session,
            await advisingFlag(session.call('content.saveType', { id: type.id, properties, discardValues })),
          );
        },
      ),
    );

  types
    .command('remove')
    .description('delete a type that nothing uses, or one of its properties')
    .argument('<type>', 'its name or id')
    .argument('[property]', 'delete only this')
    .option(...DISCARD_FLAG)
    .addHelpText('after', examples('content types remove ArticlePage Byline --discard-values'))
    .action(
      cli.action(
        async (session, typeName: string, name: string | undefined, { discardValues }: PropertyOptions) => {
          const type = await findType(session, typeName);
          const { id } = type;
          if (name === undefined) {
            return session.output.result(
              await session.call('content.removeType', { id }),
              () => `Deleted ${type.name}.`,
            );
          }
          const properties = ownProperties(type).filter((each) => each.name !== name);
          if (properties.length === ownProperties(type).length) {
            throw new CodedError('not-found', `${type.name} has no property "${name}".`);
          }
          show(
            session,
            await advisingFlag(session.call('content.saveType', { id, properties, discardValues })),
          );
        },
      ),
    );
}

/** Says how to go ahead with a change that was refused because it takes values out of content. */
export function advisingFlag<Result>(change: Promise<Result>): Promise<Result> {
  return change.catch((error) => {
    if (!isCoded(error, 'ambiguous')) throw error;
    throw new CodedError(error.code, `${error.message} To go ahead, add ${DISCARD_FLAG[0]}.`, error.details);
  });
}

async function findType({ call }: Session, nameOrId: string): Promise<ContentType> {
  const { items } = await call('content.types', {});
  const found = items.filter(
    ({ id, name }) => `${id}` === nameOrId || name.toLowerCase() === nameOrId.toLowerCase(),
  );
  if (!found[0]) throw new CodedError('not-found', `There is no content type "${nameOrId}".`);
  if (!found[1]) return found[0];
  throw new CodedError(
    'ambiguous',
    `Several types are called ${nameOrId}. Give an id: ${found.map(({ id }) => id).join(', ')}.`,
  );
}

function detailsOf({ available, children, extensions, ...texts }: TypeOptions) {
  const allowedChildren = children?.includes('*') ? null : children;
  return { ...texts, isAvailable: available, allowedChildren, mediaExtensions: extensions };
}

function describeType(type: ContentType): string {
  const heading = `${type.name} (${type.kind}, id ${type.id})`;
  if (ownProperties(type).length === 0) return `${heading} has no properties.`;
  const properties = table(ownProperties(type), {
    Property: ({ name }) => name,
    Kind: ({ kind, itemKind, blockType }) => [kind, blockType ?? itemKind].filter(Boolean).join(' of '),
    Caption: ({ caption }) => caption,
    Tab: ({ tab }) => tab,
    Required: ({ required }) => (required ? 'yes' : ''),
    Languages: ({ languageSpecific }) => (languageSpecific ? 'each' : 'shared'),
  });
  return `${heading}\n\n${properties}`;
}

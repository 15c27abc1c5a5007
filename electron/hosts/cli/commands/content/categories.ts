import type { Command } from 'commander';
import { inTreeOrder, parentPathOf } from '#shared/content/categories.ts';
import type { Category } from '#shared/content/model.ts';
import { CodedError } from '#shared/errors.ts';
import { type Cli, examples, integerBetween, type Session } from '../../cli.ts';
import { table } from '../../output.ts';
import { advisingFlag, DISCARD_FLAG } from './types.ts';

interface Options {
  to?: string;
  description?: string;
  selectable?: boolean;
  sortOrder?: number;
}

const PATH_HELP = 'such as Activities/Hiking';

export function addCategoryCommands(cli: Cli, content: Command): void {
  const categories = content
    .command('categories')
    .description('view, create and change categories')
    .addHelpText('after', examples('content categories list', 'content categories add News'));
  const withDetails = (name: string): Command =>
    categories
      .command(name)
      .argument('<path>', PATH_HELP)
      .option('--description <text>', 'what editors see')
      .option('--selectable', 'content can be given it')
      .option('--no-selectable', 'it only groups others')
      .option('--sort-order <n>', 'lower goes first', integerBetween(0, 2 ** 31 - 1));

  categories
    .command('list')
    .description('list the categories')
    .addHelpText('after', examples('content categories list'))
    .action(
      cli.action(async ({ call, output }) =>
        output.result(inTreeOrder((await call('content.categories', {})).items), (items) =>
          items.length === 0
            ? 'There are no categories.'
            : table(items, {
                Path: ({ path }) => path,
                Description: ({ description }) => description,
                Selectable: ({ isSelectable }) => (isSelectable ? 'yes' : 'no'),
              }),
        ),
      ),
    );

  withDetails('add')
    .description('create a category')
    .addHelpText('after', examples('content categories add Activities/Hiking'))
    .action(
      cli.action(async (session, path: string, { selectable, ...details }: Options) => {
        const input = { ...(await placeOf(session, path)), ...details, isSelectable: selectable };
        session.output.result(
          await session.call('content.addCategory', input),
          (added) => `Created ${added.path}.`,
        );
      }),
    );

  withDetails('set')
    .description('change, rename or move a category; content follows')
    .option('--to <path>', 'its new path')
    .addHelpText('after', examples('content categories set Hiking --to Activities/Walking'))
    .action(
      cli.action(async (session, path: string, { to, selectable, ...details }: Options) => {
        const { id } = await findCategory(session, path);
        const input = {
          id,
          ...(to !== undefined && (await placeOf(session, to))),
          ...details,
          isSelectable: selectable,
        };
        session.output.result(
          await session.call('content.saveCategory', input),
          (saved) => `Saved ${saved.path}.`,
        );
      }),
    );

  categories
    .command('remove')
    .description('delete a category and those below it')
    .argument('<path>', PATH_HELP)
    .option(...DISCARD_FLAG)
    .addHelpText('after', examples('content categories remove Activities --discard-values'))
    .action(
      cli.action(async (session, path: string, options: { discardValues?: boolean }) => {
        const { id } = await findCategory(session, path);
        const removed = await advisingFlag(session.call('content.removeCategory', { id, ...options }));
        session.output.result(removed, () => `Deleted ${removed.path}.`);
      }),
    );
}

const rooted = (path: string): string => `/${path.replace(/^\/|\/$/g, '')}`;

async function findCategory({ call }: Session, path: string): Promise<Category> {
  const wanted = rooted(path).toLowerCase();
  const category = (await call('content.categories', {})).items.find(
    (each) => each.path.toLowerCase() === wanted,
  );
  if (!category) throw new CodedError('not-found', `There is no category ${rooted(path)}.`);
  return category;
}

async function placeOf(session: Session, path: string): Promise<{ parentId: number | null; name: string }> {
  const parentPath = parentPathOf(rooted(path));
  const parentId = parentPath ? (await findCategory(session, parentPath)).id : null;
  return { parentId, name: rooted(path).slice(parentPath.length + 1) };
}

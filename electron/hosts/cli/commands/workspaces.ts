import { basename, resolve } from 'node:path';
import { validate } from '#core/validate.ts';
import { workspaceNameSchema } from '#shared/admin/workspace.ts';
import { describeWorkspace } from '../../../admin/workspace-info.ts';
import { requireRoomForWorkspace, requireWorkspace } from '../../../admin/workspaces/folders.ts';
import { forgetRecent, listRecent, noteRecent } from '../../../admin/workspaces/recent.ts';
import { userDataFolder } from '../../user-folders.ts';
import { type Cli, examples, notBlank } from '../cli.ts';
import { table } from '../output.ts';

/** These concern the per-user list, so none of them opens the default workspace. */
export function addWorkspaceCommands(cli: Cli): void {
  const { output } = cli;
  const isDryRun = (): boolean => cli.options.dryRun ?? false;
  const workspaces = cli.program
    .command('workspaces')
    .description('create workspaces, and keep the recent list that the console offers')
    .addHelpText('after', examples('workspaces create ./shop --name "Web shop"', 'workspaces list'));

  workspaces
    .command('list')
    .description('list the recent workspaces, the last opened first')
    .addHelpText('after', examples('workspaces list --json'))
    .action(() =>
      output.result(listRecent(userDataFolder()), (items) =>
        table(items, {
          Name: ({ name }) => name,
          Folder: ({ folder }) => folder,
          'Opened (UTC)': ({ openedAt }) => openedAt?.slice(0, 16).replace('T', ' ') ?? 'never',
          Note: ({ isMissing, isSample }) => (isMissing ? 'missing' : isSample ? 'fictional sample' : ''),
        }),
      ),
    );

  workspaces
    .command('create')
    .description('make a workspace in a new or empty folder, and put it on the list')
    .argument('<dir>', 'its folder', notBlank)
    .option('--name <name>', "what the console calls it (default: the folder's name)", notBlank)
    .addHelpText('after', examples('workspaces create ./shop --name "Web shop"'))
    .action(async (path: string, options: { name?: string }) => {
      const folder = resolve(path);
      const name = validate(workspaceNameSchema, options.name ?? basename(folder));
      requireRoomForWorkspace(folder);
      if (isDryRun()) return output.result({ name, folder }, () => `Would create "${name}" in ${folder}.`);
      await cli.withWorkspace(folder, async ({ call }) => {
        noteRecent(userDataFolder(), await call('workspace.save', { name }), cli.clock());
        output.result({ name, folder }, () => `Created "${name}" in ${folder}. Name it with -w to use it.`);
      });
    });

  workspaces
    .command('add')
    .description('put an existing workspace on the list')
    .argument('<dir>', 'its folder', notBlank)
    .addHelpText('after', examples('workspaces add ./shop'))
    .action(async (path: string) => {
      const folder = resolve(path);
      requireWorkspace(folder);
      await cli.withWorkspace(folder, async ({ core, dryRun }) => {
        const { name } = describeWorkspace(core.workspace);
        if (!dryRun) noteRecent(userDataFolder(), { name, folder }, cli.clock());
        output.result({ name, folder }, () => `${dryRun ? 'Would add' : 'Added'} "${name}" to the list.`);
      });
    });

  workspaces
    .command('forget')
    .description('take a workspace off the list, and leave its folder as it is')
    .argument('<dir>', 'its folder', notBlank)
    .addHelpText('after', examples('workspaces forget ./shop'))
    .action((path: string) => {
      const folder = resolve(path);
      forgetRecent(userDataFolder(), folder, isDryRun());
      output.result({ folder }, () => `${isDryRun() ? 'Would take' : 'Took'} ${folder} off the list.`);
    });
}

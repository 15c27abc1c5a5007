import { join } from 'node:path';
import envPaths from 'env-paths';
import { isWorkspace, sampleFolderIn } from '../admin/workspaces/folders.ts';
import { listRecent } from '../admin/workspaces/recent.ts';

/** The same for the desktop app and the command line, so that both open the same workspace. */
export function userDataFolder(): string {
  return process.env.SITEDECK_HOME || envPaths('sitedeck', { suffix: '' }).data;
}

export function defaultWorkspaceFolder(): string {
  return join(userDataFolder(), 'workspace');
}

/** For the desktop app when it is started from its icon. */
export function lastWorkspaceFolder(): string {
  const last = listRecent(userDataFolder()).find(({ folder }) => isWorkspace(folder));
  return last?.openedAt ? last.folder : defaultWorkspaceFolder();
}

export function sampleWorkspaceFolder(): string {
  return sampleFolderIn(userDataFolder());
}

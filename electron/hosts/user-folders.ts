import { join } from 'node:path';
import envPaths from 'env-paths';

/** The same for the desktop app and the command line, so that both open the same workspace. */
export function userDataFolder(): string {
  return process.env.SITEDECK_HOME || envPaths('sitedeck', { suffix: '' }).data;
}

export function defaultWorkspaceFolder(): string {
  return join(userDataFolder(), 'workspace');
}

export function sampleWorkspaceFolder(): string {
  return join(userDataFolder(), 'sample');
}

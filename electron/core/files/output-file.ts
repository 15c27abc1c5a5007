import { randomUUID } from 'node:crypto';
import { mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { CodedError } from '#shared/errors.ts';
import type { FileTarget } from '#shared/files.ts';
import type { Caller } from '#shared/permissions.ts';
import { explainSystemError } from '../failures.ts';
import type { WorkspacePaths } from '../workspace.ts';
import { transferPath } from './transfer-path.ts';

/** Written beside its destination and moved there whole, so that a failure leaves an earlier file as it was. */
export interface OutputFile {
  scratchPath: string;
  publish(): void;
  discard(): void;
}

export function createOutputFile(target: FileTarget, paths: WorkspacePaths, caller: Caller): OutputFile {
  if ('download' in target) mkdirSync(paths.transfers, { recursive: true, mode: 0o700 });
  else if (!caller.permissions.includes('files.write')) {
    throw new CodedError('forbidden', `${caller.name} may download files, but not save them by path.`);
  }
  const path =
    'path' in target ? resolve(target.path) : transferPath(paths.transfers, caller, target.download);
  const scratchPath = join(dirname(path), `.sitedeck-${randomUUID()}`);

  function explained(step: () => void): void {
    try {
      step();
    } catch (error) {
      const cause = explainSystemError(error);
      throw cause ? new CodedError(cause.code, `Cannot write ${path}: ${cause.reason}.`) : error;
    }
  }

  explained(() => {
    refuseUnfit(path, paths);
    writeFileSync(scratchPath, '');
  });
  return {
    scratchPath,
    publish: () => explained(() => renameSync(scratchPath, path)),
    discard: () => rmSync(scratchPath, { force: true }),
  };
}

function refuseUnfit(path: string, paths: WorkspacePaths): void {
  const refusal = (reason: string): CodedError =>
    new CodedError('invalid-input', `Cannot write ${path}: ${reason}.`);
  if (!statSync(dirname(path), { throwIfNoEntry: false })) throw refusal('its folder does not exist');
  if (statSync(path, { throwIfNoEntry: false })?.isFile() === false)
    throw refusal('it is a folder or a device');
  if (/\.db(-\w+)?$/i.test(basename(path)) && realpathSync(dirname(path)) === realpathSync(paths.root)) {
    throw refusal("that is where the workspace's databases are");
  }
}

import { mkdirSync, realpathSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { CodedError } from '#shared/errors.ts';
import type { FileTarget } from '#shared/files.ts';
import type { Caller } from '#shared/permissions.ts';
import { sqliteCodeOf } from '../database/database.ts';
import { explainSystemError, pathOf } from '../failures.ts';
import type { WorkspacePaths } from '../workspace.ts';
import { flushFile } from './flush.ts';
import { claimScratch } from './scratch.ts';
import { transferPath } from './transfer-path.ts';

/** Written beside its destination and moved there whole, so that a failure leaves an earlier file as it was. */
export interface OutputFile {
  scratchPath: string;
  publish(): void;
  discard(): void;
  /** Names the destination in an error that came of writing the file. Any other is left as it is. */
  explain(error: unknown): unknown;
}

export function createOutputFile(
  target: FileTarget,
  paths: WorkspacePaths,
  caller: Caller,
  onArrival?: () => void,
): OutputFile {
  if ('download' in target) mkdirSync(paths.transfers, { recursive: true, mode: 0o700 });
  else if (!caller.permissions.includes('files.write')) {
    throw new CodedError('forbidden', `${caller.name} may download files, but not save them by path.`);
  }
  const path =
    'path' in target ? resolve(target.path) : transferPath(paths.transfers, caller, target.download);

  function cannotWrite(error: unknown): unknown {
    const cause = explainSystemError(error);
    return cause ? new CodedError(cause.code, `Cannot write ${path}: ${cause.reason}.`) : error;
  }

  function explained(step: () => void): void {
    try {
      step();
    } catch (error) {
      throw cannotWrite(error);
    }
  }

  explained(() => refuseUnfit(path, paths));
  const scratch = claimScratch(paths.cache, dirname(path));
  try {
    writeFileSync(scratch.path, '');
  } catch (error) {
    scratch.remove();
    throw cannotWrite(error);
  }
  const isOwn = (error: unknown): boolean =>
    !sqliteCodeOf(error) && (pathOf(error) ?? scratch.path) === scratch.path;
  return {
    scratchPath: scratch.path,
    publish() {
      explained(() => {
        // Some systems tell only now that the disk is full.
        flushFile(scratch.path);
        renameSync(scratch.path, path);
      });
      onArrival?.();
    },
    discard: scratch.remove,
    explain: (error) => (isOwn(error) ? cannotWrite(error) : error),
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

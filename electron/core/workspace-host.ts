import { hash } from 'node:crypto';
import { CodedError } from '#shared/errors.ts';

export interface Reopening {
  /** Default: the folder that is open. */
  folder?: string;
  /** What to call a workspace that this creates. */
  name?: string;
  /** Runs while no thread of this process has the workspace open. If it throws, it must have changed nothing. */
  whileClosed?(): unknown;
  /** Without this, running jobs make the reopening fail as `busy`, with `{runningJobs}` as details. */
  cancelJobs?: boolean;
}

/** What handlers on the main thread know of the window or the server that has the workspace open. */
export interface WorkspaceHost {
  /** Differs after every reopening. A page sends it with its calls, so that none reaches other data than it shows. */
  opening: string;
  /** The per-user folder, with the recent list and the sample. Null where there is no console. */
  dataFolder: string | null;
  /** For channels that are marked `reopens`. If it fails, the workspace that was open is open still, or again. */
  reopen(reopening: Reopening): Promise<void>;
}

/** For the command line and for workers. */
export function withoutConsole(folder: string): WorkspaceHost {
  return {
    // The same after a restart, so that a page that was left open can carry on.
    opening: hash('sha256', folder).slice(0, 16),
    dataFolder: null,
    reopen: () => Promise.reject(new CodedError('unavailable', 'Only a running console can do this.')),
  };
}

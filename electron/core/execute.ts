import { type Channel, DATABASE_NAMES } from '#shared/channels/channel.ts';
import { type ChannelName, channelNamed } from '#shared/channels/index.ts';
import { CodedError } from '#shared/errors.ts';
import type { Progress } from '#shared/jobs.ts';
import type { Caller } from '#shared/permissions.ts';
import type { StoreChange } from '#shared/stores/changes.ts';
import type { StoreName } from '#shared/stores/index.ts';
import { type Auditor, auditRead } from './audit.ts';
import { sqliteCodeOf } from './database/database.ts';
import { requireUnchanged, requireWritable } from './database/read-only.ts';
import { advanceRevision } from './database/revision.ts';
import { retryWhileBusy } from './database/write-lock.ts';
import { placed } from './failures.ts';
import type { Call } from './feature.ts';
import { openInputFile } from './files/input-file.ts';
import { createOutputFile, type OutputFile } from './files/output-file.ts';
import type { Log } from './log.ts';
import type { Workspace } from './workspace.ts';
import type { WorkspaceHost } from './workspace-host.ts';

/** A call that has been validated and authorised. Plain data, so that it can go to a worker. */
export interface Task {
  channel: ChannelName;
  input: unknown;
  caller: Caller;
  now: Date;
  dryRun: boolean;
  /** How long to wait for a write of another process. */
  patienceMs?: number;
}

export interface Outcome {
  value: unknown;
  changes: StoreChange[];
  /** The database's revision after a committed write. */
  revision: number | null;
}

export interface Supervision {
  isCancelled(): boolean;
  report(progress: Progress): void;
}

/** The handlers of one thread, and what they work on. */
export interface Executor {
  workspace: Workspace;
  handlers: Partial<Record<ChannelName, (input: never, call: Call<StoreName>) => unknown>>;
  log: Log;
  audit?: Auditor;
  host?: WorkspaceHost;
  /** The user with no more rights than an add-on has. Throws if the add-on may not call the channel. */
  callerForAddon(user: Caller, addon: string, channel: ChannelName): Caller;
  /** Whether there is so much data that `inMemory` channels are worth a worker of their own. */
  needsMemory?(): boolean;
  /** Puts back the files that a dead worker was changing. */
  recover?(): void;
}

/** Runs a task's handler on the current thread, inside a transaction if its channel writes. */
export async function execute(executor: Executor, task: Task, supervision: Supervision): Promise<Outcome> {
  const { workspace } = executor;
  const outputs: OutputFile[] = [];
  const refuseStaleReads = (): void => {
    for (const name of DATABASE_NAMES) requireUnchanged(workspace[name]);
  };
  try {
    const outcome = await runHandler(executor, task, supervision, outputs);
    if (outcome.revision === null) refuseStaleReads();
    if (!task.dryRun) for (const output of outputs) output.publish();
    return outcome;
  } catch (error) {
    refuseStaleReads();
    const { root, databases } = workspace.paths;
    const { writes } = channelNamed(task.channel);
    throw placed(
      outputs.at(-1)?.explain(error) ?? error,
      writes && sqliteCodeOf(error) ? databases[writes] : root,
    );
  } finally {
    for (const output of outputs) output.discard();
  }
}

async function runHandler(
  executor: Executor,
  task: Task,
  supervision: Supervision,
  outputs: OutputFile[],
): Promise<Outcome> {
  const { workspace, log } = executor;
  const channel = channelNamed(task.channel);
  const handler = executor.handlers[task.channel];
  if (!handler) throw new Error(`No handler for ${task.channel}.`);

  const announced: StoreChange[] = [];
  const undoSteps: (() => void)[] = [];
  const finishSteps: (() => void)[] = [];
  const throwIfCancelled = (): void => {
    if (supervision.isCancelled()) throw cancelled();
  };
  const call: Call<StoreName> = {
    caller: task.caller,
    now: task.now,
    dryRun: task.dryRun,
    throwIfCancelled,
    announce: (change) => void announced.push(change),
    progress(progress) {
      throwIfCancelled();
      supervision.report(progress);
    },
    openFile: (file) => openInputFile(file, workspace.paths, task.caller),
    createFile(target, onArrival) {
      const output = createOutputFile(target, workspace.paths, task.caller, onArrival);
      outputs.push(output);
      return output.scratchPath;
    },
    onRollback: (undo) => void undoSteps.unshift(undo),
    onCommit: (finish) => void finishSteps.push(finish),
  };

  const beginAudit = () => (task.dryRun ? null : executor.audit?.(task));

  const db = channel.writes && workspace[channel.writes];
  if (!db) {
    throwIfCancelled();
    const writeEntries = beginAudit();
    const value = await handler(task.input as never, call);
    if (writeEntries) await auditRead(workspace, (free) => writeEntries(free, value), log);
    return { value, changes: task.dryRun ? [] : withReloads(announced, channel), revision: null };
  }

  const begin = (): void => {
    throwIfCancelled();
    requireWritable(db);
    db.exec('BEGIN IMMEDIATE');
  };
  await retryWhileBusy(db, begin, task.patienceMs);
  let committed = false;
  try {
    const writeEntries = beginAudit();
    const result = handler(task.input as never, call);
    // Even an idle await would let other calls on this thread read the uncommitted rows.
    const value = result instanceof Promise ? await result : result;
    if (task.dryRun) return { value, changes: [], revision: null };

    throwIfCancelled();
    writeEntries?.(db, value);
    const revision = advanceRevision(db);
    db.exec('COMMIT');
    committed = true;
    return { value, changes: withReloads(announced, channel), revision };
  } finally {
    // Files are put back first, while the lock still keeps other writers away from them.
    runAll(committed ? finishSteps : undoSteps, log);
    if (db.inTransaction) db.exec('ROLLBACK');
  }
}

export function cancelled(): CodedError {
  return new CodedError('cancelled', 'Cancelled. Nothing was changed.');
}

function runAll(steps: (() => void)[], log: Log): void {
  for (const step of steps) {
    try {
      step();
    } catch (error) {
      log(error);
    }
  }
}

function withReloads(announced: StoreChange[], channel: Channel): StoreChange[] {
  const silent = (channel.changes ?? []).filter(
    (store) => !announced.some((change) => change.store === store),
  );
  return [...announced, ...silent.map((store) => ({ store: store as StoreName, op: 'reload' as const }))];
}

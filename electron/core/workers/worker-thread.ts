import { Worker } from 'node:worker_threads';
import { channelNamed } from '#shared/channels/index.ts';
import { CodedError } from '#shared/errors.ts';
import type { Progress } from '#shared/jobs.ts';
import type { Outcome, Task } from '../execute.ts';
import { workspacePaths } from '../workspace.ts';
import type { FromWorker, ToWorker, WorkerSetup } from './messages.ts';
import { takeSpareWorker } from './spare-worker.ts';

interface Pending {
  task: Task;
  resolve(outcome: Outcome): void;
  reject(error: unknown): void;
  report(progress: Progress): void;
}

/** The main thread's handle on one worker. It starts on first use, and again after a crash. */
export class WorkerThread {
  readonly #script: string;
  readonly #setup: WorkerSetup;
  readonly #afterCrash: (problem: Error) => void;
  readonly #pending = new Map<number, Pending>();
  #worker: Worker | null = null;
  #lastId = 0;

  /** `afterCrash` runs before any caller hears of the crash. */
  constructor(script: string, setup: WorkerSetup, afterCrash: (problem: Error) => void) {
    this.#script = script;
    this.#setup = setup;
    this.#afterCrash = afterCrash;
  }

  run(task: Task, signal: AbortSignal, report: Pending['report']): Promise<Outcome> {
    const cancelFlag = new Int32Array(new SharedArrayBuffer(4));
    const cancel = (): void => void Atomics.store(cancelFlag, 0, 1);
    if (signal.aborted) cancel();
    signal.addEventListener('abort', cancel);

    const id = ++this.#lastId;
    return new Promise<Outcome>((resolve, reject) => {
      this.#pending.set(id, { task, resolve, reject, report });
      this.#worker ??= this.#start();
      this.#worker.postMessage({ type: 'run', id, task, cancelFlag } satisfies ToWorker);
    }).finally(() => this.#pending.delete(id));
  }

  /** Lets the worker finish what it has been given and close its connections. */
  async close(): Promise<void> {
    const worker = this.#worker;
    if (!worker) return;
    const exited = new Promise((resolve) => worker.once('exit', resolve));
    worker.postMessage({ type: 'close' } satisfies ToWorker);
    await exited;
  }

  #start(): Worker {
    // Loading makes much short-lived garbage, for which V8 would set aside a hundred megabytes for good.
    const resourceLimits = this.#setup.keepsMemory ? { maxYoungGenerationSizeMb: 12 } : {};
    const spare = this.#setup.keepsMemory ? undefined : takeSpareWorker();
    spare?.postMessage(this.#setup);
    const worker =
      spare ?? new Worker(this.#script, { workerData: this.#setup, execArgv: [], resourceLimits });
    let crash: unknown;
    worker.on('message', (message: FromWorker) => {
      const pending = this.#pending.get(message.id);
      if (message.type === 'progress') pending?.report(message.progress);
      else if (message.type === 'done') pending?.resolve(message.outcome);
      else pending?.reject(CodedError.from(message.failure));
    });
    worker.on('error', (error) => {
      crash = error;
    });
    worker.on('exit', (status) => {
      this.#worker = null;
      const pending = [...this.#pending.values()];
      if (status === 0 && pending.length === 0) return;
      const work = pending[0]?.task.channel ?? 'no call';
      this.#afterCrash(
        new Error(`A worker stopped during ${work}, with status ${status}.`, { cause: crash }),
      );
      for (const { task, reject } of pending) reject(crashOf(task, crash, this.#setup));
    });
    return worker;
  }
}

function crashOf({ channel }: Task, crash: unknown, { workspaceFolder }: WorkerSetup): CodedError {
  const isOutOfMemory =
    crash instanceof Error && 'code' in crash && crash.code === 'ERR_WORKER_OUT_OF_MEMORY';
  // It may have died between its commit and its answer.
  const outcome = channelNamed(channel).writes
    ? 'Its change was made whole or not at all.'
    : 'Nothing was changed.';
  return new CodedError(
    'internal',
    `The worker for ${channel} ${isOutOfMemory ? 'ran out of memory' : 'stopped unexpectedly'}. ${outcome} See ${workspacePaths(workspaceFolder).log}.`,
  );
}

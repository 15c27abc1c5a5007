import { randomUUID } from 'node:crypto';
import type { DatabaseName } from '#shared/channels/channel.ts';
import { channelNamed, isChannelName } from '#shared/channels/index.ts';
import { type Announcement, type CallRequest, callRequestSchema, type Reply } from '#shared/channels/wire.ts';
import { type Dispose, Emitter } from '#shared/emitter.ts';
import { CodedError } from '#shared/errors.ts';
import type { Progress } from '#shared/jobs.ts';
import { type Caller, requirePermission } from '#shared/permissions.ts';
import type { StoreChange } from '#shared/stores/changes.ts';
import { storeEntries } from '#shared/stores/index.ts';
import { Announcer, type Hearer, readableBy } from './announcer.ts';
import type { Clock } from './clock.ts';
import { revisionOf } from './database/revision.ts';
import { type Executor, execute, type Outcome, type Task } from './execute.ts';
import { toFailure } from './failures.ts';
import { Jobs } from './jobs.ts';
import { validate } from './validate.ts';
import { MemoryLane } from './workers/memory-lane.ts';
import { QueryPool } from './workers/query-pool.ts';
import { WorkerThread } from './workers/worker-thread.ts';
import { WriteQueue } from './write-queue.ts';

const OUTSIDE_WRITE_POLL_MS = 500;

/** What a host asks of a call whose caller will not wait for ever. */
export interface CallLimits {
  /** Cancels the call. */
  signal?: AbortSignal;
  /** How long a write waits for its turn, before it fails as `busy`. */
  patienceMs?: number;
}

/** The one way in. Every host hands its calls to `dispatch`, and adds no behaviour of its own. */
export class Dispatcher {
  readonly #executor: Executor;
  readonly #clock: Clock;
  readonly #createWorker: () => WorkerThread;
  readonly #queryPool: QueryPool;
  readonly #memoryLane: MemoryLane;
  readonly #writer: WorkerThread;
  readonly #writeQueues: Record<DatabaseName, WriteQueue>;
  readonly #announcer = new Announcer();
  readonly #jobs = new Jobs((change, onlyUser) => this.#announcer.announce([change], { onlyUser }));
  readonly #poll = setInterval(() => this.#checkForOutsideWrites(), OUTSIDE_WRITE_POLL_MS).unref();
  readonly #closed = new Emitter();
  #closing: Promise<void> | null = null;

  constructor(executor: Executor, workerScript: string, clock: Clock) {
    this.#executor = { ...executor, handlers: { ...executor.handlers, ...this.#jobs.handlers } };
    this.#clock = clock;
    const workspaceFolder = executor.workspace.paths.root;
    const afterCrash = (problem: Error): void => {
      executor.log(problem);
      executor.recover?.();
    };
    const createWorker = (keepsMemory: boolean): WorkerThread =>
      new WorkerThread(workerScript, { workspaceFolder, keepsMemory }, afterCrash);
    this.#createWorker = () => createWorker(false);
    this.#memoryLane = new MemoryLane(createWorker(true));
    this.#queryPool = new QueryPool(this.#createWorker);
    this.#writer = this.#createWorker();
    this.#writeQueues = {
      site: this.#createWriteQueue('site'),
      audience: this.#createWriteQueue('audience'),
    };
  }

  /** Validates, authorises and runs a call. It never throws: a failure is part of the reply. */
  async dispatch(rawRequest: unknown, caller: Caller, limits: CallLimits = {}): Promise<Reply> {
    try {
      const request = validate(callRequestSchema, rawRequest);
      const task = this.#admit(request, caller);
      if (channelNamed(task.channel).reopens) return await this.#reopen(task);
      const { value, changes } = await this.#jobs.track(
        request.id ?? randomUUID(),
        task,
        (signal, report) => {
          const { writes, rehearsal } = channelNamed(task.channel);
          const perform = (input: unknown): Promise<Outcome> => {
            const run = (patienceMs?: number): Promise<Outcome> =>
              this.#run({ ...task, input, patienceMs }, signal, report);
            return writes ? this.#writeQueues[writes].run(signal, run, limits.patienceMs) : run();
          };
          const question = rehearsal?.(task.input as never);
          if (!question) return perform(task.input);
          return this.#run(this.#admit(question, task.caller), signal, report).then(({ value }) =>
            perform(Object.assign({}, task.input, value)),
          );
        },
        limits.signal,
      );
      if (channelNamed(task.channel).runs === 'writer')
        this.#announcer.reloadAtPace(changes.map(({ store }) => store));
      else this.#announcer.announce(changes, { client: request.client });
      return { ok: true, value: value ?? null, changes: readableBy(caller, changes) };
    } catch (error) {
      return { ok: false, error: toFailure(error, this.#executor.log) };
    }
  }

  subscribe(hearer: Hearer, listener: (announcement: Announcement) => void): Dispose {
    return this.#announcer.subscribe(hearer, listener);
  }

  /** Tells the consoles of a change that no call made. */
  announce(change: StoreChange): void {
    this.#announcer.announce([change]);
  }

  get runningJobs(): number {
    return this.#jobs.shownCount;
  }

  /** For a connection that has to end with the workspace. */
  readonly onClose = this.#closed.subscribe;

  /** Cancels what is running, waits for it to roll back, and closes the workspace. */
  close(): Promise<void> {
    this.#closing ??= (async () => {
      clearInterval(this.#poll);
      await this.#jobs.cancelAll();
      await Promise.all([this.#queryPool.close(), this.#memoryLane.close(), this.#writer.close()]);
      this.#executor.workspace.close();
      this.#closed.emit();
    })();
    return this.#closing;
  }

  #admit({ channel: name, input, dryRun = false, addon, opening }: CallRequest, user: Caller): Task {
    if (this.#closing) throw new CodedError('unavailable', 'Sitedeck is shutting down.');
    if (opening !== undefined && opening !== this.#executor.host?.opening) {
      throw new CodedError(
        'conflict',
        'The workspace that this page shows has been closed. Reload the page.',
        {
          isReopened: true,
        },
      );
    }
    if (!isChannelName(name)) throw new CodedError('not-found', `There is no channel "${name}".`);
    const channel = channelNamed(name);
    const caller = addon === undefined ? user : this.#executor.callerForAddon(user, addon, name);
    requirePermission(caller, channel.permission);
    return { channel: name, input: validate(channel.input, input ?? {}), caller, now: this.#clock(), dryRun };
  }

  /** Not tracked as other calls are, since closing waits for those. */
  async #reopen(task: Task): Promise<Reply> {
    const { value } = await execute(this.#executor, task, { isCancelled: () => false, report: () => {} });
    return { ok: true, value: value ?? null, changes: [] };
  }

  async #run(task: Task, signal: AbortSignal, report: (progress: Progress) => void): Promise<Outcome> {
    const { runs, inMemory } = channelNamed(task.channel);
    if (!runs) return execute(this.#executor, task, { isCancelled: () => signal.aborted, report });
    if (inMemory && this.#executor.needsMemory?.())
      return this.#memoryLane.run(task, signal, (wanted) => this.#queryPool.run(task, wanted, report));
    if (runs === 'query') return this.#queryPool.run(task, signal, report);
    if (runs === 'writer') return this.#writer.run(task, signal, report);

    // A worker per job: its memory goes back to the system, and a crash takes nothing else along.
    const worker = this.#createWorker();
    try {
      return await worker.run(task, signal, report);
    } finally {
      await worker.close();
    }
  }

  #createWriteQueue(database: DatabaseName): WriteQueue {
    const affected = storeEntries.filter(([, { databases }]) => databases.includes(database));
    return new WriteQueue(
      () => revisionOf(this.#executor.workspace[database]),
      () => this.#announcer.reloadAtPace(affected.map(([store]) => store)),
    );
  }

  #checkForOutsideWrites(): void {
    try {
      for (const queue of Object.values(this.#writeQueues)) queue.checkForOutsideWrites();
    } catch (error) {
      this.#executor.log(error);
    }
  }
}

import { pageOf } from '#shared/channels/channel.ts';
import { channelNamed } from '#shared/channels/index.ts';
import type { jobChannels } from '#shared/channels/shell.ts';
import { CodedError } from '#shared/errors.ts';
import type { Job, Progress } from '#shared/jobs.ts';
import type { Caller } from '#shared/permissions.ts';
import type { StoreChange } from '#shared/stores/changes.ts';
import type { Task } from './execute.ts';
import type { Handlers } from './feature.ts';

interface RunningCall {
  job: Job;
  /** Queries can be cancelled as jobs can, but are too brief to show. */
  isShown: boolean;
  controller: AbortController;
  ended: Promise<void>;
}

type Work<Result> = (signal: AbortSignal, report: (progress: Progress) => void) => Promise<Result>;

/** Keeps track of the calls under way, so that they can be listed and cancelled. */
export class Jobs {
  readonly #running = new Map<string, RunningCall>();
  readonly #announce: (change: StoreChange, user: string) => void;

  constructor(announce: (change: StoreChange, user: string) => void) {
    this.#announce = announce;
  }

  readonly handlers: Handlers<typeof jobChannels> = {
    'jobs.list': (_, { caller }) =>
      pageOf(
        [...this.#running.values()]
          .filter((call) => call.isShown && isOwn(call, caller))
          .map(({ job }) => job),
      ),
    'jobs.cancel': ({ id }, { caller }) => {
      const call = this.#running.get(id);
      if (!call || !isOwn(call, caller)) return { found: false };
      call.controller.abort();
      this.#update(call, { cancelling: true });
      return { found: true };
    },
  };

  get shownCount(): number {
    return [...this.#running.values()].filter(({ isShown }) => isShown).length;
  }

  async track<Result>(id: string, task: Task, work: Work<Result>, stop?: AbortSignal): Promise<Result> {
    if (this.#running.has(id))
      throw new CodedError('conflict', `A call with the id "${id}" is already running.`);
    const user = task.caller.name;
    const { promise: ended, resolve: end } = Promise.withResolvers<void>();
    const call: RunningCall = {
      job: {
        id,
        channel: task.channel,
        user,
        startedAt: task.now.toISOString(),
        progress: null,
        cancelling: false,
      },
      isShown: channelNamed(task.channel).runs === 'job',
      controller: new AbortController(),
      ended,
    };
    this.#running.set(id, call);
    this.#update(call, {});
    const cancel = (): void => call.controller.abort();
    if (stop?.aborted) cancel();
    stop?.addEventListener('abort', cancel);
    try {
      return await work(call.controller.signal, (progress) => this.#update(call, { progress }));
    } finally {
      stop?.removeEventListener('abort', cancel);
      this.#running.delete(id);
      if (call.isShown) this.#announce({ store: 'sitedeck.jobs', op: 'remove', id }, user);
      end();
    }
  }

  /** Resolves when everything has stopped and rolled back. */
  async cancelAll(): Promise<void> {
    const calls = [...this.#running.values()];
    for (const { controller } of calls) controller.abort();
    await Promise.all(calls.map(({ ended }) => ended));
  }

  #update(call: RunningCall, fields: Partial<Job>): void {
    call.job = { ...call.job, ...fields };
    if (call.isShown) this.#announce({ store: 'sitedeck.jobs', op: 'put', item: call.job }, call.job.user);
  }
}

function isOwn(call: RunningCall, caller: Caller): boolean {
  return call.job.user === caller.name;
}

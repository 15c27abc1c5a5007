import type { Dispatcher } from '#core/dispatcher.ts';
import { type SentEvent, TRACKING_LIMITS } from '#shared/audience/api/event.ts';
import { CodedError } from '#shared/errors.ts';
import type { Caller } from '#shared/permissions.ts';

export const QUEUE_LIMITS = { events: 20_000, bytes: 64 * 2 ** 20 };

/** Events of many people share index pages, and so the cost of a commit. More would hold up this thread. */
const EVENTS_PER_COMMIT = 2000;

interface Waiting {
  /** As JSON. */
  events: string[];
  bytes: number;
  caller: Caller;
  deadline: number;
  resolve(): void;
  reject(error: CodedError): void;
}

/** Requests that arrive during one commit share the next, since a disk manages only so many commits a second. */
export class TrackingQueue {
  readonly #dispatcher: Pick<Dispatcher, 'dispatch'>;
  readonly #patienceMs: number;
  readonly #waiting = new Set<Waiting>();
  readonly #held = { events: 0, bytes: 0 };
  #isDraining = false;

  constructor(dispatcher: Pick<Dispatcher, 'dispatch'>, patienceMs: number) {
    this.#dispatcher = dispatcher;
    this.#patienceMs = patienceMs;
  }

  /** Resolves when all the events are on disk, and rejects when none is. */
  async add(sent: SentEvent[], caller: Caller): Promise<void> {
    const events = sent.map((event) => JSON.stringify(event));
    const bytes = sizeOf(events);
    const held = this.#held;
    if (held.events + events.length > QUEUE_LIMITS.events || held.bytes + bytes > QUEUE_LIMITS.bytes)
      throw new CodedError('busy', 'Too many events are waiting to be written. Try again.');
    if (events.length === 0) return;

    const { promise, resolve, reject } = Promise.withResolvers<void>();
    this.#waiting.add({
      events,
      bytes,
      caller,
      deadline: performance.now() + this.#patienceMs,
      resolve,
      reject,
    });
    held.events += events.length;
    held.bytes += bytes;
    if (!this.#isDraining) void this.#drain();
    return promise;
  }

  async #drain(): Promise<void> {
    this.#isDraining = true;
    // A set's iterator also reaches what is added on the way.
    for (const oldest of this.#waiting) await this.#commitFrom(oldest);
    this.#isDraining = false;
  }

  /** Answers the oldest request, whatever happens. When the database is busy, those with time left wait on. */
  async #commitFrom({ caller, deadline }: Waiting): Promise<void> {
    const group = this.#groupOf(caller);
    const reply = await this.#dispatcher.dispatch(
      { channel: 'api.events.track', input: { events: group.flatMap(({ events }) => events) } },
      caller,
      { patienceMs: Math.max(0, deadline - performance.now()) },
    );
    const isBusy = !reply.ok && reply.error.code === 'busy';
    const now = Math.max(deadline, performance.now());
    for (const request of isBusy ? [...this.#waiting].filter((each) => each.deadline <= now) : group) {
      this.#waiting.delete(request);
      this.#held.events -= request.events.length;
      this.#held.bytes -= request.bytes;
      if (reply.ok) request.resolve();
      else request.reject(CodedError.from(reply.error));
    }
  }

  #groupOf(caller: Caller): Waiting[] {
    const group: Waiting[] = [];
    let size = 0;
    for (const request of this.#waiting) {
      if (request.caller.name !== caller.name) continue;
      group.push(request);
      size += request.events.length;
      if (size >= EVENTS_PER_COMMIT) break;
    }
    return group;
  }
}

function sizeOf(events: string[]): number {
  const sizes = events.map((event) => Buffer.byteLength(event));
  const { eventKb } = TRACKING_LIMITS;
  const tooLarge = sizes.findIndex((size) => size > eventKb * 1024);
  if (tooLarge >= 0)
    throw new CodedError(
      'too-large',
      `An event may be at most ${eventKb} KB, and the one at index ${tooLarge} is more.`,
    );
  return sizes.reduce((sum, size) => sum + size, 0);
}

import type { CallChannel, ChannelName } from '#shared/channels/index.ts';
import { channelNamed } from '#shared/channels/index.ts';
import { type Announcement, unwrap } from '#shared/channels/wire.ts';
import { Emitter } from '#shared/emitter.ts';
import { CodedError } from '#shared/errors.ts';
import type { StoreChange } from '#shared/stores/changes.ts';
import type { Host } from './host.ts';

export interface CallOptions {
  dryRun?: boolean;
  /** The add-on that the call is made for, whose permissions then limit it. */
  addon?: string;
  /** Aborting asks the main process to stop a job or a query. The call then fails as `cancelled`. */
  signal?: AbortSignal;
}

/** A browser has six connections to a server, and what the user waits for needs some of them. */
const MAX_BACKGROUND_CALLS = 2;

/** Makes calls for one page, and is the single source of the changes that its stores follow. */
export class Client {
  readonly #send: Host['send'];
  readonly #id = crypto.getRandomValues(new Uint32Array(2)).join('-');
  readonly #changes = new Emitter<[StoreChange]>();
  readonly #inBackground = new Set<Promise<unknown>>();
  readonly #reopened = new Emitter();
  #callCount = 0;
  #opening: string | undefined;
  #isLeaving = false;

  constructor(send: Host['send']) {
    this.#send = send;
  }

  readonly onChange = this.#changes.subscribe;

  /** Another tab has closed the workspace that this page shows. Told once. */
  readonly onReopened = this.#reopened.subscribe;

  /** From here on, calls are refused unless they reach the workspace that is open now. */
  async keepToWorkspace(): Promise<void> {
    this.#opening = (await this.call('workspaces.opening', {})).opening;
  }

  /** For a reopening that this page asks for, and follows up itself. */
  async whileLeaving(reopen: () => Promise<void>): Promise<void> {
    this.#isLeaving = true;
    await reopen().catch((error: unknown) => {
      this.#isLeaving = false;
      throw error;
    });
  }

  /** A write's changes are in the stores by the time its promise resolves. */
  readonly call: CallChannel<CallOptions> = (name, input, options) => this.callAny(name, input, options);

  async callAny<Value>(channel: ChannelName, input: unknown, options: CallOptions = {}): Promise<Value> {
    if (!channelNamed(channel).background) return this.#callNow(channel, input, options);
    while (this.#inBackground.size >= MAX_BACKGROUND_CALLS) await Promise.race(this.#inBackground);
    if (options.signal?.aborted) throw new CodedError('cancelled', 'Cancelled.');
    const answer = this.#callNow<Value>(channel, input, options);
    const ended: Promise<unknown> = Promise.allSettled([answer]).then(() => this.#inBackground.delete(ended));
    this.#inBackground.add(ended);
    return answer;
  }

  async #callNow<Value>(
    channel: ChannelName,
    input: unknown,
    { dryRun, addon, signal }: CallOptions,
  ): Promise<Value> {
    const id = `${this.#id}-${++this.#callCount}`;
    const cancel = (): void => void this.#send({ channel: 'jobs.cancel', input: { id } });
    if (channelNamed(channel).runs) signal?.addEventListener('abort', cancel);
    try {
      // Through JSON on the desktop too, so that both hosts receive exactly the same values.
      const reply = await this.#send(
        JSON.parse(
          JSON.stringify({ channel, input, id, client: this.#id, opening: this.#opening, dryRun, addon }),
        ),
      );
      if (reply.ok) this.#apply(reply.changes);
      else if (Object(reply.error.details).isReopened) this.#noteReopened();
      return unwrap(reply);
    } finally {
      signal?.removeEventListener('abort', cancel);
    }
  }

  receive({ changes, client }: Announcement): void {
    if (client !== this.#id) this.#apply(changes);
  }

  #noteReopened(): void {
    if (this.#isLeaving) return;
    this.#isLeaving = true;
    this.#reopened.emit();
  }

  #apply(changes: StoreChange[]): void {
    for (const change of changes) this.#changes.emit(change);
  }
}

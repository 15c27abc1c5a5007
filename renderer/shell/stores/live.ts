import { type Dispose, Emitter } from '#shared/emitter.ts';

/** `value` stays in place while a newer one loads, and is gone after a failure. */
export interface Snapshot<Value> {
  value: Value | undefined;
  error: unknown;
  isLoading: boolean;
}

/** Answers with the changed value, the same value if it is untouched, or 'reload' if only the server can tell. */
type Update<Value> = (value: Value) => Value | 'reload';

interface Load<Value> {
  controller: AbortController;
  promise: Promise<void>;
  /** Changes that arrived meanwhile. The answer may be older than they are, so they are applied to it. */
  updates: Update<Value>[];
}

/** A value from the server that is loaded once, cached, and kept current. */
export class Live<Value extends object> {
  readonly #fetch: (signal: AbortSignal) => Promise<Value>;
  readonly #changed = new Emitter();
  #snapshot: Snapshot<Value>;
  #load: Load<Value> | null = null;
  #awaiting = 0;

  constructor(fetch: (signal: AbortSignal) => Promise<Value>, known?: Value) {
    this.#fetch = fetch;
    this.#snapshot = { value: known, error: null, isLoading: !known };
  }

  readonly snapshot = (): Snapshot<Value> => this.#snapshot;

  get isInUse(): boolean {
    return this.#changed.size + this.#awaiting > 0;
  }

  readonly subscribe = (listener: () => void): Dispose => {
    const unsubscribe = this.#changed.subscribe(listener);
    this.#loadIfMissing();
    return () => {
      unsubscribe();
      // React resubscribes at once when it only moves a subscription.
      queueMicrotask(() => {
        if (!this.isInUse && this.#load) this.#forget();
      });
    };
  };

  /** The cached value, or else the server's. */
  async read(): Promise<Value> {
    this.#awaiting++;
    try {
      this.#loadIfMissing();
      while (this.#load) await this.#load.promise;
      const { value, error } = this.#snapshot;
      if (!value) throw error;
      return value;
    } finally {
      this.#awaiting--;
    }
  }

  /** Loads again now if anyone is looking, and otherwise when someone next does. */
  readonly reload = (): void => {
    if (this.isInUse) this.#start();
    else this.#forget();
  };

  update(update: Update<Value>): void {
    this.#load?.updates.push(update);
    const { value } = this.#snapshot;
    const next = value && update(value);
    if (next === 'reload') this.reload();
    else if (next !== value) this.#publish({ ...this.#snapshot, value: next });
  }

  /** For news of a whole value, which also ends an earlier failure to load it. */
  set(value: Value): void {
    if (this.#load || this.#snapshot.value) this.update(() => value);
    else this.#publish({ value, error: null, isLoading: false });
  }

  fail(error: unknown): void {
    this.#stopLoading();
    this.#publish({ value: undefined, error, isLoading: false });
  }

  #loadIfMissing(): void {
    if (!this.#snapshot.value && !this.#load) this.#start();
  }

  #start(): void {
    this.#stopLoading();
    const controller = new AbortController();
    const { signal } = controller;
    const updates: Update<Value>[] = [];
    const promise = this.#fetch(signal).then(
      (fetched) => (signal.aborted ? undefined : this.#finish(fetched, updates)),
      (error: unknown) => {
        if (signal.aborted) return;
        this.#load = null;
        this.fail(error);
      },
    );
    this.#load = { controller, promise, updates };
    if (!this.#snapshot.isLoading)
      this.#publish({ value: this.#snapshot.value, error: null, isLoading: true });
  }

  #finish(fetched: Value, updates: Update<Value>[]): void {
    this.#load = null;
    let value = fetched;
    let isOutdated = false;
    for (const update of updates) {
      const next = update(value);
      if (next === 'reload') isOutdated = true;
      else value = next;
    }
    this.#publish({ value, error: null, isLoading: false });
    if (isOutdated) this.reload();
  }

  #forget(): void {
    this.#stopLoading();
    this.#snapshot = { value: undefined, error: null, isLoading: true };
  }

  #stopLoading(): void {
    this.#load?.controller.abort();
    this.#load = null;
  }

  #publish(snapshot: Snapshot<Value>): void {
    this.#snapshot = snapshot;
    this.#changed.emit();
  }
}

import { type Dispose, Emitter } from '#shared/emitter.ts';

/** A watchable list in which each addition returns its own removal. */
export class Registry<Entry> {
  readonly #changed = new Emitter();
  readonly #keyOf: ((entry: Entry) => string) | undefined;
  #slots: { entry: Entry }[] = [];
  #entries: readonly Entry[] = [];

  /** With `keyOf`, a second entry under one key is refused, not left to hide the first. */
  constructor(keyOf?: (entry: Entry) => string) {
    this.#keyOf = keyOf;
  }

  readonly subscribe = this.#changed.subscribe;

  /** The same array until something is added or removed. */
  readonly all = (): readonly Entry[] => this.#entries;

  find(key: string): Entry | undefined {
    return this.#entries.find((entry) => this.#keyOf?.(entry) === key);
  }

  add(...entries: Entry[]): Dispose {
    const keys = this.#keyOf ? [...this.#entries, ...entries].map(this.#keyOf) : [];
    const taken = keys.find((key, index) => keys.indexOf(key) !== index);
    if (taken !== undefined) throw new Error(`"${taken}" is already registered.`);

    const added = entries.map((entry) => ({ entry }));
    this.#replace([...this.#slots, ...added]);
    return () => this.#replace(this.#slots.filter((slot) => !added.includes(slot)));
  }

  #replace(slots: { entry: Entry }[]): void {
    if (slots.length === this.#slots.length) return;
    this.#slots = slots;
    this.#entries = slots.map(({ entry }) => entry);
    this.#changed.emit();
  }
}

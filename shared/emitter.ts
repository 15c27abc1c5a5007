/** Undoes a registration or a subscription. Safe to call twice. */
export type Dispose = () => void;

/** A set of listeners. One that throws is reported and does not keep the event from the others. */
export class Emitter<Args extends unknown[] = []> {
  readonly #listeners = new Set<{ call: (...args: Args) => void }>();

  readonly subscribe = (listener: (...args: Args) => void): Dispose => {
    const entry = { call: listener };
    this.#listeners.add(entry);
    return () => void this.#listeners.delete(entry);
  };

  get size(): number {
    return this.#listeners.size;
  }

  emit(...args: Args): void {
    for (const entry of [...this.#listeners]) {
      try {
        if (this.#listeners.has(entry)) entry.call(...args);
      } catch (error) {
        console.error(error);
      }
    }
  }
}

export function disposeAll(disposers: Dispose[]): Dispose {
  return () => {
    for (const dispose of disposers.splice(0).reverse()) dispose();
  };
}

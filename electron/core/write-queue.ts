import { cancelled, type Outcome } from './execute.ts';

/**
 * Gives this process's writes to one database their turns, and tells them from those of other
 * processes: a revision that none of ours produced came from outside.
 */
export class WriteQueue {
  readonly #readRevision: () => number;
  readonly #onOutsideWrite: () => void;
  #knownRevision: number;
  #tail: Promise<unknown> = Promise.resolve();
  #waiting = 0;

  constructor(readRevision: () => number, onOutsideWrite: () => void) {
    this.#readRevision = readRevision;
    this.#onOutsideWrite = onOutsideWrite;
    this.#knownRevision = readRevision();
  }

  async run(signal: AbortSignal, write: () => Promise<Outcome>): Promise<Outcome> {
    const earlier = this.#tail;
    const { promise: finished, resolve: finish } = Promise.withResolvers<void>();
    this.#tail = earlier.then(() => finished);
    this.#waiting++;
    try {
      await Promise.race([earlier, new Promise((resolve) => signal.addEventListener('abort', resolve))]);
      if (signal.aborted) throw cancelled();

      const outcome = await write();
      if (outcome.revision !== null) {
        if (outcome.revision !== this.#knownRevision + 1) this.#onOutsideWrite();
        this.#knownRevision = outcome.revision;
      }
      return outcome;
    } finally {
      this.#waiting--;
      finish();
    }
  }

  checkForOutsideWrites(): void {
    // A write of ours may have committed in its worker without having reported back yet.
    if (this.#waiting > 0) return;
    const revision = this.#readRevision();
    if (revision === this.#knownRevision) return;
    this.#knownRevision = revision;
    this.#onOutsideWrite();
  }
}

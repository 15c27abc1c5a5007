import { CodedError } from '#shared/errors.ts';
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

  /** Without `patienceMs` it waits for as long as it takes. `write` is told what is left of it. */
  async run(
    signal: AbortSignal,
    write: (patienceMs?: number) => Promise<Outcome>,
    patienceMs?: number,
  ): Promise<Outcome> {
    const start = performance.now();
    const earlier = this.#tail;
    const { promise: finished, resolve: finish } = Promise.withResolvers<void>();
    this.#tail = earlier.then(() => finished);
    this.#waiting++;
    try {
      await turnAfter(earlier, signal, patienceMs);
      if (signal.aborted) throw cancelled();

      const outcome = await write(patienceMs && patienceMs - (performance.now() - start));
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

async function turnAfter(earlier: Promise<unknown>, signal: AbortSignal, patienceMs?: number): Promise<void> {
  const { promise: givenUp, resolve, reject } = Promise.withResolvers();
  const refuse = (): void =>
    reject(new CodedError('busy', 'Sitedeck is busy with a long write, such as an import. Try again.'));
  const timer = patienceMs === undefined ? undefined : setTimeout(refuse, patienceMs);
  if (signal.aborted) resolve(null);
  signal.addEventListener('abort', resolve);
  try {
    await Promise.race([earlier, givenUp]);
  } finally {
    clearTimeout(timer);
  }
}

import { CodedError, type ErrorCode } from '#shared/errors.ts';
import { KQL_LIMITS } from '#shared/kql/limits.ts';

/** Work is counted in characters handled. This much takes a few milliseconds. */
const WORK_BETWEEN_CHECKS = 50_000;
const LONG_VALUE = 10_000;

/** Keeps the query that a connection is running within its limits. The driver cannot interrupt a statement. */
export class Watch {
  #heldValues = 0;
  #queryLength = 0;
  #timeMs = 0;
  #deadline = Infinity;
  #work = 0;
  #memoryBefore: number | undefined;
  #throwIfCancelled = (): void => {};

  start(query: string, timeMs: number, throwIfCancelled: () => void): void {
    this.#heldValues = 0;
    this.#memoryBefore = undefined;
    this.#queryLength = query.length;
    this.#timeMs = timeMs;
    this.#deadline = performance.now() + timeMs;
    this.#throwIfCancelled = throwIfCancelled;
  }

  check(): void {
    this.#work = 0;
    this.#throwIfCancelled();
    if (performance.now() > this.#deadline)
      throw this.tooLarge(
        `The query was stopped after ${this.#timeMs / 1000} s. Filter earlier, or join fewer rows.`,
      );
  }

  spend(work: number): void {
    this.#work += work;
    if (this.#work > WORK_BETWEEN_CHECKS) this.check();
  }

  /** Counts the values that aggregates keep in memory. A negative count lets them go. */
  hold(count: number): void {
    this.#heldValues += count;
    const limit = KQL_LIMITS.heldValues;
    if (this.#heldValues > limit)
      throw this.tooLarge(`The query gathers more than ${limit.toLocaleString('en')} values for one group.`);
  }

  /** Call it before making a value of this length. */
  allow(length: number): void {
    const limit = KQL_LIMITS.valueLength;
    if (length > limit)
      throw this.tooLarge(`The query makes a value of more than ${limit.toLocaleString('en')} characters.`);
    if (length < LONG_VALUE) return;
    // SQLite may keep a copy for every term and column, and only the process knows the sum.
    const memory = process.memoryUsage.rss();
    this.#memoryBefore ??= memory;
    if (memory - this.#memoryBefore > KQL_LIMITS.megabytes * 2 ** 20)
      throw this.tooLarge(`The query needs more than ${KQL_LIMITS.megabytes} MB of memory.`);
  }

  /** What goes wrong while a query runs has no one place in its text. */
  refusal(message: string, code: ErrorCode = 'invalid-input'): CodedError {
    return new CodedError(code, message, { position: 0, length: this.#queryLength });
  }

  tooLarge(message: string): CodedError {
    return this.refusal(message, 'too-large');
  }
}

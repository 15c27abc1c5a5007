import { isIPv6 } from 'node:net';
import { foldName } from '#shared/admin/users.ts';
import { CodedError } from '#shared/errors.ts';
import type { Account } from './accounts.ts';

const WINDOW_MS = 15 * 60 * 1000;
const MAX_PER_NAME = 5;
const MAX_PER_ADDRESS = 20;
const MAX_REMEMBERED = 10_000;

/** The times of each key's latest attempts. When it is full, the key that was tried longest ago goes. */
class Tally {
  readonly #times = new Map<string, number[]>();
  readonly #max: number;

  constructor(max: number) {
    this.#max = max;
  }

  msToWait(key: string, now: number): number {
    return (this.#times.get(key)?.at(-this.#max) ?? -Infinity) + WINDOW_MS - now;
  }

  /** Answers with what takes the attempt back. */
  add(key: string, now: number): () => void {
    const times = this.#times.get(key) ?? [];
    if (times.push(now) > this.#max) times.shift();
    this.#times.delete(key);
    this.#times.set(key, times);
    const [stalest] = this.#times.keys();
    if (stalest !== undefined && this.#times.size > MAX_REMEMBERED) this.#times.delete(stalest);
    return () => void (times.includes(now) && times.splice(times.indexOf(now), 1));
  }

  forget(key: string): void {
    this.#times.delete(key);
  }
}

/** Limits the guesses at one name, and those from one address. */
export class Attempts {
  readonly #byName = new Tally(MAX_PER_NAME);
  readonly #byAddress = new Tally(MAX_PER_ADDRESS);

  /**
   * Counts an attempt as failed before it is checked, so that many at once gain nothing, or throws
   * `too-many`. Answers with what to call if it succeeds.
   */
  begin(name: string, account: Account | undefined, address: string, now: Date): () => void {
    const network = networkOf(address);
    // Strangers cannot use up the attempts of the place where the user last signed in. A reset starts anew.
    const isAtHome = !!account?.lastAddress && networkOf(account.lastAddress) === network;
    const nameKey = JSON.stringify([foldName(name), account?.passwordHash ?? null, isAtHome]);

    const time = now.getTime();
    const wait = Math.max(this.#byName.msToWait(nameKey, time), this.#byAddress.msToWait(network, time));
    if (wait > 0) throw tooMany(Math.ceil(wait / 1000));
    this.#byName.add(nameKey, time);
    const takeBack = this.#byAddress.add(network, time);
    return () => {
      this.#byName.forget(nameKey);
      takeBack();
    };
  }
}

export function tooMany(retryAfter: number): CodedError {
  const minutes = Math.ceil(retryAfter / 60);
  const wait = minutes === 1 ? 'a minute' : `${minutes} minutes`;
  return new CodedError('too-many', `Too many attempts. Try again in ${wait}.`, { retryAfter });
}

/** One IPv6 machine can choose freely among the addresses that share its first 64 bits. */
function networkOf(address: string): string {
  const shortest = isIPv6(address) && URL.parse(`http://[${address}]`)?.hostname.slice(1, -1);
  if (!shortest) return address;
  const [head = [], tail = []] = shortest.split('::').map((part) => part.split(':').filter(Boolean));
  const zeros = Array<string>(8 - head.length - tail.length).fill('0');
  return [...head, ...zeros, ...tail].slice(0, 4).join(':');
}

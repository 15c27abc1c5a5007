import { createHmac, hash, randomUUID, timingSafeEqual } from 'node:crypto';
import type { SignIn, Visitor } from '#shared/admin/sign-ins.ts';
import { type KeptSignIn, MAX_SIGN_INS_PER_USER, unlessExpired } from './lifetime.ts';
import type { HeldSignIns } from './sign-in-handlers.ts';

/**
 * The sign-ins made with the link that a server prints. They stand for access to the folder, so they are
 * kept with the server and not in a workspace: they outlast a restore, and need no room on the disk.
 */
export class LinkSignIns implements HeldSignIns {
  readonly #token: string;
  /** The last used last. */
  readonly #kept = new Map<string, Omit<KeptSignIn, 'user'>>();
  readonly #ended = new Set<string>();

  constructor(token: string) {
    this.#token = token;
  }

  /** Answers with a secret for the browser to keep, or null if the token is wrong. */
  start(token: string, from: Visitor, now: Date): string | null {
    if (!isSame(token, this.#token)) return null;
    const id = randomUUID();
    this.#keep(id, now, from, now);
    return this.#secretOf(id, now.getTime());
  }

  /** With `from`, this counts as a use. */
  find(secret: string, owner: string, now: Date, from?: Visitor): SignIn | null {
    const [id = '', time] = secret.split('.');
    if (!isSame(secret, this.#secretOf(id, Number(time))) || this.#ended.has(id)) return null;
    // An earlier server made it, with the same token.
    if (from && !this.#kept.has(id)) this.#keep(id, new Date(Number(time)), from, now);
    const signIn = this.list(owner, now).find((each) => each.id === id) ?? null;
    if (signIn && from) this.#keep(id, new Date(signIn.signedInAt), signIn, now);
    return signIn;
  }

  list(owner: string, now: Date): SignIn[] {
    return [...this.#kept.values()]
      .reverse()
      .flatMap((kept) => unlessExpired({ ...kept, user: owner }, now) ?? []);
  }

  end(id: string): void {
    this.#kept.delete(id);
    this.#ended.add(id);
  }

  #keep(id: string, start: Date, { address, agent }: Visitor, now: Date): void {
    this.#kept.delete(id);
    const times = { signedInAt: start.toISOString(), lastSeenAt: now.toISOString() };
    this.#kept.set(id, { id, method: 'link', address, agent, ...times });
    const [leastUsed] = this.#kept.keys();
    if (leastUsed && this.#kept.size > MAX_SIGN_INS_PER_USER) this.end(leastUsed);
  }

  #secretOf(id: string, time: number): string {
    const claim = `${id}.${time}`;
    return `${claim}.${createHmac('sha256', this.#token).update(claim).digest('base64url')}`;
  }
}

function isSame(given: string, secret: string): boolean {
  return timingSafeEqual(hash('sha256', given, 'buffer'), hash('sha256', secret, 'buffer'));
}

import { randomBytes } from 'node:crypto';
import type { Clock } from '#core/clock.ts';
import type { Database } from '#core/database/database.ts';
import type { Dispatcher } from '#core/dispatcher.ts';
import type { Credentials, PasswordChange, SignIn, Visitor } from '#shared/admin/sign-ins.ts';
import type { ChannelInput, ChannelName } from '#shared/channels/index.ts';
import { unwrap } from '#shared/channels/wire.ts';
import { CodedError } from '#shared/errors.ts';
import { type Caller, hostFor } from '#shared/permissions.ts';
import { hashOf } from '../keys.ts';
import { findAccount } from './accounts.ts';
import { Attempts, tooMany } from './attempts.ts';
import { callerNamed } from './callers.ts';
import type { LinkSignIns } from './link-sign-ins.ts';
import { hashPassword, matchesPassword } from './passwords.ts';
import { wrongCredentials } from './sign-in-handlers.ts';
import { signInWithHash } from './sign-ins.ts';

const NOTE_USE_EVERY_MS = 60_000;
/** Hashing shares its threads with the reading of files, which a flood of attempts must not hold up for long. */
const MAX_CHECKS_AT_ONCE = 16;

interface Surroundings {
  workspace: { site: Database };
  dispatcher: Dispatcher;
  clock: Clock;
  readonly owner: Caller;
}

/** Checks passwords and sign-ins. That comes before there is a caller, so it cannot be a channel. */
export class Doorkeeper {
  readonly #core: Surroundings;
  readonly #links: LinkSignIns;
  readonly #attempts = new Attempts();
  readonly #beingNoted = new Set<string>();
  #checks = 0;

  constructor(core: Surroundings, links: LinkSignIns) {
    this.#core = core;
    this.#links = links;
  }

  /** Answers with the user's name, and a secret for the browser to keep. Only its hash is stored. */
  async signIn({ name, password }: Credentials, from: Visitor): Promise<{ name: string; secret: string }> {
    const checked = await this.#check(name, password, from);
    if (!checked) throw wrongCredentials();
    const secret = randomBytes(32).toString('base64url');
    const input = { ...from, secretHash: hashOf(secret), checkedHash: checked.hash };
    await this.#record(hostFor(checked.name), 'signIns.start', input);
    return { name: checked.name, secret };
  }

  /** The same for the printed link. Null if the token is wrong. */
  signInByLink(token: string, from: Visitor): string | null {
    const secret = this.#links.start(token, from, this.#core.clock());
    if (secret) void this.#note(this.#core.owner.name, 'signIns.noteLink', { address: from.address });
    return secret;
  }

  async changePassword({ name, signIn }: Caller, change: PasswordChange, from: Visitor): Promise<void> {
    const checked = await this.#check(name, change.current, from);
    if (!checked) throw new CodedError('forbidden', 'The current password is wrong.');
    const input = { passwordHash: await hashPassword(change.password), checkedHash: checked.hash };
    await this.#record(hostFor(name, signIn), 'account.changePassword', input);
  }

  /** Whom a secret stands for at this moment. With `from`, it counts as a use of the sign-in. */
  identify(secret: string, from?: Visitor): Caller | null {
    const { site } = this.#core.workspace;
    const now = this.#core.clock();
    const stored = signInWithHash(site, hashOf(secret), now);
    if (!stored) {
      const { owner } = this.#core;
      const byLink = this.#links.find(secret, owner.name, now, from);
      return byLink && { ...owner, signIn: byLink.id };
    }
    if (from) this.#noteUse(stored, now);
    const caller = callerNamed(site, stored.user);
    return caller && { ...caller, signIn: stored.id };
  }

  async #check(
    name: string,
    password: string,
    { address }: Visitor,
  ): Promise<{ name: string; hash: string } | null> {
    if (this.#checks >= MAX_CHECKS_AT_ONCE) throw tooMany(5);
    const account = findAccount(this.#core.workspace.site, name);
    const succeed = this.#attempts.begin(name, account, address, this.#core.clock());
    this.#checks++;
    const isRight = await matchesPassword(password, account?.passwordHash ?? null).finally(
      () => this.#checks--,
    );
    if (isRight && account?.passwordHash && !account.isDisabled) {
      succeed();
      return { name: account.name, hash: account.passwordHash };
    }
    // An unknown name is left out: it may be a password, typed in the wrong field.
    void this.#note(account?.name ?? '', 'signIns.noteRefusal', { address });
    return null;
  }

  #noteUse({ id, user, lastSeenAt }: SignIn, now: Date): void {
    if (now.getTime() - Date.parse(lastSeenAt) < NOTE_USE_EVERY_MS || this.#beingNoted.has(id)) return;
    this.#beingNoted.add(id);
    void this.#note(user, 'signIns.noteUse', { id }).then(() => this.#beingNoted.delete(id));
  }

  /** Never fails, so that a request need not wait for site.db. */
  #note<Name extends ChannelName>(user: string, channel: Name, input: ChannelInput<Name>): Promise<unknown> {
    return this.#core.dispatcher.dispatch({ channel, input }, hostFor(user));
  }

  async #record<Name extends ChannelName>(
    caller: Caller,
    channel: Name,
    input: ChannelInput<Name>,
  ): Promise<void> {
    unwrap(await this.#core.dispatcher.dispatch({ channel, input }, caller));
  }
}

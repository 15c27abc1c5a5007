import { t } from 'i18next';
import type { Credentials, PasswordChange } from '#shared/admin/sign-ins.ts';
import { type Reply, unwrap } from '#shared/channels/wire.ts';
import { Emitter } from '#shared/emitter.ts';
import { CONSOLE_ROUTES, SAME_SITE_HEADER } from '#shared/http.ts';

/**
 * A browser's sign-in. Once it has ended, requests wait for the user to sign in again and then go on,
 * so that nothing they were saving is lost.
 */
export class Session {
  /** Whose console the page shows. */
  user: string | undefined;
  readonly #changed = new Emitter();
  #signingIn: PromiseWithResolvers<void> | null = null;

  readonly subscribe = this.#changed.subscribe;

  get isSignedOut(): boolean {
    return this.#signingIn !== null;
  }

  async post(route: string, body: BodyInit): Promise<Reply> {
    for (;;) {
      await this.#signingIn?.promise;
      const reply = await postOnce(route, body);
      if (reply.ok || reply.error.code !== 'unauthenticated') return reply;
      this.#signingIn ??= Promise.withResolvers();
      this.#changed.emit();
    }
  }

  /** False if the page is another user's, whose waiting requests must not be made in this one's name. */
  async signIn(credentials: Credentials): Promise<boolean> {
    const { name } = unwrap<{ name: string }>(
      await postOnce(CONSOLE_ROUTES.signIn, JSON.stringify(credentials)),
    );
    if (name !== (this.user ?? name)) return false;
    this.#signingIn?.resolve();
    this.#signingIn = null;
    this.#changed.emit();
    return true;
  }

  async signOut(): Promise<void> {
    const reply = await postOnce(CONSOLE_ROUTES.signOut, '');
    if (reply.ok || reply.error.code !== 'unauthenticated') unwrap(reply);
  }

  async changePassword(change: PasswordChange): Promise<void> {
    unwrap(await this.post(CONSOLE_ROUTES.password, JSON.stringify(change)));
  }
}

async function postOnce(route: string, body: BodyInit): Promise<Reply> {
  try {
    const response = await fetch(route, {
      method: 'POST',
      body,
      headers: { [SAME_SITE_HEADER]: 'Sitedeck' },
    });
    return await response.json();
  } catch {
    return { ok: false, error: { code: 'unavailable', message: t('shell:connection.noAnswer') } };
  }
}

import type { Core } from '#core/root/open-core.ts';
import { CodedError } from '#shared/errors.ts';
import { type Caller, callerWithKey } from '#shared/permissions.ts';
import { hashOf, keyWithHash } from '../../admin/keys.ts';

const NOTE_USE_EVERY_MS = 60_000;

/** Says whom a key stands for, or refuses it. */
export type CheckKey = (key: string | undefined) => Caller;

export function keyIn(headers: Headers): string | undefined {
  return (
    /^epi-single\s+(.+)$/i.exec(headers.get('Authorization') ?? '')?.[1] ??
    headers.get('Ocp-Apim-Subscription-Key') ??
    undefined
  );
}

/** Looks each key up anew, so that one revoked by any process fails at once. `runKey` has all rights. */
export function keyChecker(core: Core, runKey?: string): CheckKey {
  const { workspace, dispatcher } = core;
  const runKeyHash = runKey ? hashOf(runKey) : null;
  const notedAt = new Map<string, number>();

  function noteUse(id: string): void {
    const now = performance.now();
    if (now - (notedAt.get(id) ?? -Infinity) < NOTE_USE_EVERY_MS) return;
    notedAt.set(id, now);
    // Not awaited: a request neither waits for site.db nor fails with it.
    void dispatcher.dispatch({ channel: 'keys.noteUse', input: { id } }, core.owner);
  }

  return (key) => {
    if (!key) {
      throw new CodedError(
        'unauthenticated',
        'Send an API key, as "Authorization: epi-single KEY" or "Ocp-Apim-Subscription-Key: KEY".',
      );
    }
    // Only hashes are compared, so the time that it takes says nothing about a key.
    const keyHash = hashOf(key);
    if (keyHash === runKeyHash) return core.owner;
    const found = keyWithHash(workspace.site, keyHash);
    if (!found) throw new CodedError('unauthenticated', 'The API key is not valid.');
    noteUse(found.id);
    return callerWithKey(found.name, found.rights);
  };
}

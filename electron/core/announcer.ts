import { PROFILE_CONTEXT } from '#shared/audience/profile.ts';
import { SEGMENT_CONTEXT } from '#shared/audience/segment.ts';
import { channelNamed } from '#shared/channels/index.ts';
import type { Announcement } from '#shared/channels/wire.ts';
import { CONTENT_CONTEXT } from '#shared/content/keys.ts';
import { parseContextUri } from '#shared/context.ts';
import { type Dispose, Emitter } from '#shared/emitter.ts';
import type { Caller, Permission } from '#shared/permissions.ts';
import type { StoreChange } from '#shared/stores/changes.ts';
import { type StoreName, stores } from '#shared/stores/index.ts';

const RELOAD_PACE_MS = 2000;
const CONTEXT_PERMISSIONS = new Map<string, Permission>([
  [CONTENT_CONTEXT, 'content.read'],
  [PROFILE_CONTEXT, 'audience.read'],
  [SEGMENT_CONTEXT, 'audience.read'],
]);

/** A function is asked before each announcement, so that a change of rights holds at once. Null hears nothing. */
export type Hearer = Caller | (() => Caller | null);

/** Passes changes on to open consoles, each of which hears only of stores that its user may read. */
export class Announcer {
  readonly #emitter = new Emitter<[Announcement, onlyUser: string | null]>();
  readonly #stale = new Set<StoreName>();
  #isPausing = false;

  announce(changes: StoreChange[], { client, onlyUser }: { client?: string; onlyUser?: string } = {}): void {
    this.#emitter.emit({ changes, client: client ?? null }, onlyUser ?? null);
  }

  /** For writes that may come in a stream. The first is announced at once, and later ones together after a pause. */
  reloadAtPace(names: StoreName[]): void {
    for (const name of names) this.#stale.add(name);
    if (this.#isPausing || this.#stale.size === 0) return;
    this.announce([...this.#stale].map((store) => ({ store, op: 'reload' })));
    this.#stale.clear();
    this.#isPausing = true;
    setTimeout(() => {
      this.#isPausing = false;
      this.reloadAtPace([]);
    }, RELOAD_PACE_MS).unref();
  }

  subscribe(hearer: Hearer, listener: (announcement: Announcement) => void): Dispose {
    return this.#emitter.subscribe(({ changes, client }, onlyUser) => {
      if (changes.length === 0) return;
      const caller = typeof hearer === 'function' ? hearer() : hearer;
      if (!caller || (onlyUser !== null && onlyUser !== caller.name)) return;
      const readable = readableBy(caller, withoutContent(caller, changes));
      if (readable.length > 0) listener({ changes: readable, client });
    });
  }
}

/** An access list may keep an item from a listener, so all but administrators are only told to ask again. */
function withoutContent({ roles }: Caller, changes: StoreChange[]): StoreChange[] {
  const tellsOfContent = changes.some(
    ({ store, op }) => op !== 'reload' && store.startsWith('epi.cms.content'),
  );
  if (!tellsOfContent || roles.includes('administrator')) return changes;
  // The tree follows changed items, but not a reload.
  const names = new Set<StoreName>([...changes.map(({ store }) => store), 'epi.cms.content.light']);
  return [...names].map((store) => ({ store, op: 'reload' }));
}

export function readableBy(caller: Caller, changes: StoreChange[]): StoreChange[] {
  return changes.filter(
    (change) =>
      caller.permissions.includes(channelNamed(stores[change.store].query).permission) &&
      mayHearItem(caller, change),
  );
}

/** Every user may query these two stores, and each gets items of their own from them. */
function mayHearItem({ name, permissions }: Caller, change: StoreChange): boolean {
  if (change.op === 'reload') return true;
  if (change.store === 'epi.shell.profile') return change.op === 'patch' && change.id === name;
  if (change.store !== 'epi.shell.context') return true;
  const type = change.op === 'patch' && parseContextUri(String(change.id))?.type;
  const needed = type && CONTEXT_PERMISSIONS.get(type);
  return !!needed && permissions.includes(needed);
}

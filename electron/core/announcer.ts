import { channelNamed } from '#shared/channels/index.ts';
import type { Announcement } from '#shared/channels/wire.ts';
import { type Dispose, Emitter } from '#shared/emitter.ts';
import type { Caller } from '#shared/permissions.ts';
import type { StoreChange } from '#shared/stores/changes.ts';
import { stores } from '#shared/stores/index.ts';

/** Passes changes on to open consoles, each of which hears only of stores that its user may read. */
export class Announcer {
  readonly #emitter = new Emitter<[Announcement, onlyUser: string | null]>();

  announce(changes: StoreChange[], { client, onlyUser }: { client?: string; onlyUser?: string } = {}): void {
    this.#emitter.emit({ changes, client: client ?? null }, onlyUser ?? null);
  }

  subscribe(caller: Caller, listener: (announcement: Announcement) => void): Dispose {
    return this.#emitter.subscribe(({ changes, client }, onlyUser) => {
      if (onlyUser !== null && onlyUser !== caller.name) return;
      const readable = readableBy(caller, changes);
      if (readable.length > 0) listener({ changes: readable, client });
    });
  }
}

export function readableBy(caller: Caller, changes: StoreChange[]): StoreChange[] {
  return changes.filter(({ store }) =>
    caller.permissions.includes(channelNamed(stores[store].query).permission),
  );
}

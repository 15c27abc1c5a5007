import { Emitter } from '#shared/emitter.ts';
import type { Permission } from '#shared/permissions.ts';
import type { Preferences, UserProfile } from '#shared/profile.ts';
import type { StoreOf } from './stores/store-registry.ts';

/** The signed-in user, at hand without waiting. It keeps its last value if the connection is lost. */
export class CurrentUser {
  readonly #store: StoreOf<'epi.shell.profile'>;
  readonly #changed = new Emitter();
  readonly #rightsChanged = new Emitter();
  readonly #replaced = new Emitter();
  #profile: UserProfile;

  static async load(store: StoreOf<'epi.shell.profile'>): Promise<CurrentUser> {
    const [profile] = (await store.query({}).read()).items;
    if (!profile) throw new Error('The profile store is empty.');
    return new CurrentUser(store, profile);
  }

  private constructor(store: StoreOf<'epi.shell.profile'>, profile: UserProfile) {
    this.#store = store;
    this.#profile = profile;
    store.query({}).observe(({ added, changed }) => {
      if (added.length > 0) return this.#replaced.emit();
      const before = rightsOf(this.#profile);
      this.#profile = changed[0] ?? this.#profile;
      this.#changed.emit();
      if (rightsOf(this.#profile) !== before) this.#rightsChanged.emit();
    });
  }

  readonly subscribe = this.#changed.subscribe;

  readonly onRightsChange = this.#rightsChanged.subscribe;

  /** The page's calls are now made as someone else, as when the workspace gets another owner. */
  readonly onReplaced = this.#replaced.subscribe;

  readonly current = (): UserProfile => this.#profile;

  readonly can = (permission: Permission): boolean => this.#profile.permissions.includes(permission);

  /** Takes effect at once, and is taken back if it cannot be saved. */
  async setPreferences(changes: Partial<Preferences>): Promise<void> {
    const before = this.#profile;
    this.#store.patch(before.name, changes);
    await this.#store.put(changes).catch((error: unknown) => {
      this.#store.patch(before.name, before);
      throw error;
    });
  }
}

function rightsOf({ roles, permissions }: UserProfile): string {
  return JSON.stringify([roles, permissions]);
}

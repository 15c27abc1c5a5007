import { type Dispose, disposeAll, Emitter } from '#shared/emitter.ts';
import type { MenuItem } from '#shared/menu.ts';
import { Registry } from '../registry.ts';

/** A source of menu items that may change while the console runs. */
export interface MenuProvider {
  items(): readonly MenuItem[];
  subscribe?(onChange: () => void): Dispose;
}

export class MenuRegistry {
  readonly #providers = new Registry<MenuProvider>();
  readonly #changed = new Emitter();
  #items: readonly MenuItem[] = [];

  readonly subscribe = this.#changed.subscribe;

  /** The items of all providers, unmerged. The same array until one of them changes. */
  readonly items = (): readonly MenuItem[] => this.#items;

  /** Declares fixed items. */
  add(...items: MenuItem[]): Dispose {
    return this.addProvider({ items: () => items });
  }

  addProvider(provider: MenuProvider): Dispose {
    const gather = (): void => this.#gather();
    const remove = disposeAll([
      gather,
      this.#providers.add(provider),
      provider.subscribe?.(gather) ?? (() => {}),
    ]);
    gather();
    return remove;
  }

  #gather(): void {
    this.#items = this.#providers.all().flatMap((provider) => {
      try {
        return provider.items();
      } catch (error) {
        // One broken provider must not take the whole menu with it.
        console.error(error);
        return [];
      }
    });
    this.#changed.emit();
  }
}

import { type ConsoleAddon, isRunnable } from '#shared/addons/console/part.ts';
import { keyOf } from '#shared/addons/package.ts';
import { type Dispose, disposeAll, Emitter } from '#shared/emitter.ts';
import { normalizeMenuPath } from '#shell/menu/build-menu.ts';
import type { Shell } from '#shell/shell.ts';
import { addContributions } from './contributions.tsx';
import { LoadedAddon } from './loaded-addon.ts';
import { isStartingElsewhere, offerSafeMode, takeSuspects } from './safe-mode.tsx';

const DEVELOPMENT_POLL_MS = 1000;

/** Keeps the add-ons in this page the same as those that are installed and enabled. */
export class AddonRuntime {
  readonly #shell: Shell;
  readonly #loaded = new Map<string, { addon: LoadedAddon; unload: Dispose }>();
  readonly #changed = new Emitter();
  #known: ConsoleAddon[] = [];
  #reservedMenuPaths = new Set<string>();
  #isSafeMode = false;

  constructor(shell: Shell) {
    this.#shell = shell;
  }

  /** Fires when an add-on comes, goes, starts or stops. */
  readonly subscribe = this.#changed.subscribe;

  get isSafeMode(): boolean {
    return this.#isSafeMode;
  }

  describe(id: string): ConsoleAddon | undefined {
    return this.#known.find((each) => keyOf(each.id) === keyOf(id));
  }

  find(id: string): LoadedAddon | undefined {
    return this.#loaded.get(keyOf(id))?.addon;
  }

  leaveSafeMode(): void {
    this.#isSafeMode = false;
    this.#sync();
  }

  start(): Dispose {
    const shell = this.#shell;
    const results = shell.stores.get('sitedeck.addons.console').query({});
    const suspects = takeSuspects();
    this.#isSafeMode = suspects !== null;
    const follow = (): void => {
      const items = results.snapshot().value?.items;
      if (!items || items === this.#known) return;
      // The first answer comes after every module has registered, and before any add-on has.
      if (this.#reservedMenuPaths.size === 0)
        this.#reservedMenuPaths = new Set(shell.menu.items().map(({ path }) => normalizeMenuPath(path)));
      this.#known = items;
      this.#sync();
    };
    // Polling works the same over HTTP and IPC, and on folders that cannot be watched.
    const poll = setInterval(() => {
      if (this.#known.some(({ folder }) => folder) && !results.snapshot().isLoading) results.reload();
    }, DEVELOPMENT_POLL_MS);
    const stop = disposeAll([results.subscribe(follow), () => clearInterval(poll)]);
    // The address may name an add-on's view or context.
    shell.startUp.add(results.read());
    if (suspects) shell.startUp.add(this.#considerSafeMode(suspects));
    return stop;
  }

  async #considerSafeMode(suspects: string): Promise<void> {
    if (await isStartingElsewhere()) this.leaveSafeMode();
    else void offerSafeMode(this.#shell, suspects).then((isWanted) => isWanted || this.leaveSafeMode());
  }

  #sync(): void {
    const wanted = this.#isSafeMode ? [] : this.#known.filter(isRunnable);
    for (const [key, { addon, unload }] of [...this.#loaded].reverse()) {
      if (wanted.some(({ id, revision }) => id === addon.id && revision === addon.revision)) continue;
      this.#loaded.delete(key);
      unload();
    }
    for (const description of wanted.filter(({ id }) => !this.find(id))) {
      const dependencies = description.needs.flatMap((key) => this.find(key) ?? []);
      const addon = new LoadedAddon(this.#shell, description, dependencies, this.#reservedMenuPaths);
      const unload = disposeAll([
        // With a fault, so that nothing that still holds it can start it again.
        () => addon.stop(''),
        addContributions(addon),
        addon.subscribe(() => this.#changed.emit()),
      ]);
      this.#loaded.set(keyOf(addon.id), { addon, unload });
      // It reports its own failure.
      if (addon.part.start === 'withConsole') addon.start().catch(() => {});
    }
    this.#changed.emit();
  }
}

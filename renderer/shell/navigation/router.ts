import { Emitter } from '#shared/emitter.ts';

export interface RouterLocation {
  path: string;
  params: URLSearchParams;
}

/** Null, or an empty text or list, removes a parameter. */
export type ParamChanges = Record<string, string | readonly string[] | null>;

/** The console's address: which view is open, and its selection and filters. */
export class Router {
  readonly #window: Pick<Window, 'history' | 'location' | 'addEventListener'>;
  readonly #changed = new Emitter();
  readonly #lastSearch = new Map<string, string>();
  #location: RouterLocation;

  constructor(window: Pick<Window, 'history' | 'location' | 'addEventListener'>) {
    this.#window = window;
    this.#location = this.#read();
    window.addEventListener('popstate', () => this.#update());
  }

  readonly subscribe = this.#changed.subscribe;

  readonly location = (): RouterLocation => this.#location;

  /** Goes to a path, which may have parameters of its own. */
  navigate(
    to: string,
    { params = {}, replace = false }: { params?: ParamChanges; replace?: boolean } = {},
  ): void {
    const url = new URL(to, this.#window.location.href);
    for (const [name, value] of Object.entries(params)) {
      url.searchParams.delete(name);
      for (const each of [value ?? []].flat()) if (each) url.searchParams.append(name, each);
    }
    // Context URIs stay readable in the address bar.
    const search = url.search.replace(/%(3A|2F)/g, (escaped) => decodeURIComponent(escaped));
    const { path, params: current } = this.#location;
    if (url.pathname === path && url.searchParams.toString() === current.toString()) return;
    this.#window.history[replace ? 'replaceState' : 'pushState'](null, '', url.pathname + search);
    this.#update();
  }

  /** Changes some parameters and keeps the rest. */
  setParams(params: ParamChanges, { replace = false } = {}): void {
    this.navigate(`${this.#location.path}?${this.#location.params}`, { params, replace });
  }

  /** Goes back to a view as the user left it. For the view already open, it starts afresh. */
  resume(path: string): void {
    this.navigate(path + (path === this.#location.path ? '' : (this.#lastSearch.get(path) ?? '')));
  }

  back(): void {
    this.#window.history.back();
  }

  forward(): void {
    this.#window.history.forward();
  }

  #update(): void {
    this.#location = this.#read();
    this.#changed.emit();
  }

  #read(): RouterLocation {
    const { pathname, search } = this.#window.location;
    const path = pathname.replace(/^\/+/, '/').replace(/(?<=.)\/$/, '');
    this.#lastSearch.set(path, search);
    return { path, params: new URLSearchParams(search) };
  }
}
